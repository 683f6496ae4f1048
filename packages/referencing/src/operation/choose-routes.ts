import { type Area, gapBetween, intersect, sizeOf, subtract } from "./area.js";
import { findRoutes } from "./find-routes.js";
import { missingFilesOf } from "./methods.js";
import { type Route, singleLegs, usesGrid } from "./route.js";

/** In degrees. Areas of use are boxes drawn loosely round coasts, so a strip this narrow beyond one is no new region. */
const MARGIN = 0.25;

export interface Choice {
  /** The route that suits the most of the region. Undefined if there is none that we can run. */
  readonly main: Route | undefined;
  /** If one route will not do for all the region: those to try at each point, best first. Otherwise empty. */
  readonly regional: readonly Route[];
  /** No route holds in the region, and `main` is only the nearest. */
  readonly isOutside: boolean;
  /** Routes that would be more accurate, but lack a grid. */
  readonly wanting: readonly Route[];
}

/** Chooses among the published routes between two datums. */
export function chooseBetween(from: string, to: string, region: Area): Choice {
  const short = [...findRoutes(from, to, 1), ...findRoutes(from, to, 2)];
  const choice = chooseAmong(short, region);
  return choice.main ? choice : chooseAmong([...short, ...findRoutes(from, to, 3)], region);
}

export function chooseAmong(routes: readonly Route[], region: Area): Choice {
  const isRunnable = (route: Route): boolean => missingFilesOf(route.legs).length === 0;
  const local = routes.filter(({ area }) => intersect(area, region).length > 0);
  const ranked = shortlist(local.filter(isRunnable));
  const main = widest(ranked, region) ?? nearest(routes.filter(isRunnable), region);
  const isOutside = main !== undefined && ranked.length === 0;
  const regional = main && !isOutside ? divide(ranked, main, region) : [];

  const worst = Math.max(...(regional.length > 0 ? regional : [main]).map((route) => route?.accuracy ?? Infinity));
  const wanting = withoutSuperseded(local.filter((route) => !isRunnable(route)))
    .filter(({ accuracy = Infinity }) => isOutside || !main || accuracy < worst)
    .sort(byMerit);
  return { main, regional, isOutside, wanting };
}

/** Routes with a registered grid, and the plainest of the others: a detour or ESRI's values only for want of EPSG's. */
function shortlist(routes: readonly Route[]): Route[] {
  const tier = ({ legs }: Route): number =>
    legs.length + (legs.some(({ operation }) => operation.id.startsWith("ESRI:")) ? 1.5 : 0);
  const plainest = Math.min(...routes.filter((route) => !usesGrid(route)).map(tier));
  return withoutSuperseded(routes.filter((route) => usesGrid(route) || tier(route) === plainest)).sort(byMerit);
}

function withoutSuperseded(routes: readonly Route[]): Route[] {
  const present = new Set(routes.flatMap(({ legs }) => legs.map(({ operation }) => operation.id)));
  const isReplaced = ({ legs }: Route): boolean =>
    legs.some(({ operation }) => operation.supersededBy.some((id) => present.has(id)));
  return routes.filter((route) => !isReplaced(route));
}

/** Grids first, then the more accurate, the shorter, the more local and the later. */
function byMerit(a: Route, b: Route): number {
  const names = ({ legs }: Route): string =>
    legs
      .map(({ operation }) => operation.name)
      .sort()
      .join();
  return (
    Number(usesGrid(b)) - Number(usesGrid(a)) ||
    (a.accuracy ?? Number.MAX_VALUE) - (b.accuracy ?? Number.MAX_VALUE) ||
    singleLegs(a.legs).length - singleLegs(b.legs).length ||
    sizeOf(a.area) - sizeOf(b.area) ||
    names(b).length - names(a).length ||
    (names(a) < names(b) ? 1 : -1)
  );
}

/** The best of the routes that cover about as much of the region as any does. */
function widest(ranked: readonly Route[], region: Area): Route | undefined {
  const shares = ranked.map(({ area }) => sizeOf(intersect(area, region)));
  const most = Math.max(...shares);
  return ranked.find((_, i) => shares[i] >= 0.9 * most);
}

function nearest(routes: readonly Route[], region: Area): Route | undefined {
  return shortlist(routes).sort((a, b) => gapBetween(a.area, region) - gapBetween(b.area, region))[0];
}

/** The routes that are each the best somewhere, if one reaches where the main one does not, or has a better grid. */
function divide(ranked: readonly Route[], main: Route, region: Area): Route[] {
  const beyond = subtract(region, main.area, MARGIN);
  const isNeeded = (route: Route, rank: number): boolean =>
    intersect(route.area, beyond).length > 0 || (usesGrid(route) && rank < ranked.indexOf(main));
  if (!ranked.some(isNeeded)) return [];
  let rest = region;
  return ranked.filter(({ area }) => {
    const isBestSomewhere = intersect(area, rest).length > 0;
    rest = subtract(rest, area);
    return isBestSomewhere;
  });
}
