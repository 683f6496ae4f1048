import type { Datum, ToWGS84 } from "../crs/model.js";
import type { BBox } from "../envelope/bbox.js";
import { toArea } from "./area.js";
import { chooseAmong } from "./choose-routes.js";
import { findRoutes } from "./find-routes.js";
import { helmertOptions, helmertParameters, movingLegs } from "./methods.js";
import type { Route } from "./route.js";

const parameters = new WeakMap<Route, ToWGS84 | undefined>();

/** The seven parameters to WGS 84 that suit the most of an area, in degrees: the datum's own, or published ones. */
export function bestToWGS84(datum: Datum, bbox?: BBox): ToWGS84 | undefined {
  if (datum.toWGS84 || !datum.id) return datum.toWGS84;
  const routes = [1, 2].flatMap((length) => findRoutes(datum.id as string, "EPSG:6326", length));
  const { main } = chooseAmong(routes.filter(routeAsToWGS84), toArea(bbox));
  return main && routeAsToWGS84(main);
}

/** The route as seven parameters, if one of its legs at most moves a point and that is a plain Helmert shift. */
export function routeAsToWGS84(route: Route): ToWGS84 | undefined {
  if (!parameters.has(route)) parameters.set(route, parametersOf(route));
  return parameters.get(route);
}

function parametersOf({ legs }: Route): ToWGS84 | undefined {
  const moving = movingLegs(legs);
  if (moving.length === 0) return [0, 0, 0, 0, 0, 0, 0];
  const [{ operation, inverse }] = moving;
  const options = helmertOptions(operation);
  const { dx = 0, dy = 0, dz = 0, ex = 0, ey = 0, ez = 0, ppm = 0, px } = helmertParameters(operation);
  if (moving.length > 1 || !options || options.fullMatrix || px !== undefined) return undefined;
  const turn = options.convention === "coordinate-frame" ? -1 : 1;
  const values = [dx, dy, dz, turn * ex, turn * ey, turn * ez, ppm].map((value) => (inverse ? -value : value) + 0);
  return Object.freeze(values) as unknown as ToWGS84;
}
