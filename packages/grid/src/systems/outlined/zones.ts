import { Outline, toPlainArea, type ZoneList, type Zones } from "@geo/analysis/internal";
import { type FeatureContent, SimpleFeature, type SimpleFeatureType } from "@geo/feature";
import { createRecipe } from "@geo/feature/internal";
import { createRectangle, type Geometry, Point, unionAll } from "@geo/geometry";
import { boxOf } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { advise } from "../../binning/tally.js";
import { areaOf } from "../../mask/areas.js";
import { CURVE_TOLERANCE } from "../../mask/read-mask.js";
import { checkCellCount } from "../../options.js";
import { countUnder } from "../../selection/search.js";
import { byCode } from "../../stored/describe.js";
import type { EdgeCounts } from "../../zones/region-edge.js";
import { type CellPlan, cellType, type ZonesMaker } from "../plan.js";
import type { CellRules } from "../rules.js";
import { CellWalk } from "./cell-walk.js";
import { systemFinder, WalkingFinder } from "./finder.js";
import { SelectedRegion } from "./selected-region.js";

/** In turns: about 20 km. Cells that are larger than this are few enough to look at one by one. */
const COARSE: number = 1 / 2000;

/** The cells of a result. */
interface Members {
  /** Ascending. */
  keys(): Float64Array;
  has(key: number): boolean;
}

/** The cells of any system as zones. */
export function outlinedZones(rules: CellRules, plan: CellPlan): ZonesMaker {
  const { resolution, crs, region: asked, geometry } = plan;
  const walk = new CellWalk(rules, resolution, plan.maxCells);
  const region = asked && new SelectedRegion(walk, areaOf(unionAll(asked.areas)), asked.mode);
  if (region) checkCellCount(region.keys.size, walk.maxCells);
  const isClipped = region?.mode === "clip";
  const typeOf = (isMulti: boolean): SimpleFeatureType =>
    cellType(geometry === "center" ? "Point" : isMulti || isClipped ? "MultiPolygon" : "Polygon", crs, "Integer");

  function list(hit: () => Float64Array, dropEmpty: boolean): ZoneList {
    let found: Members | undefined;
    const members = (): Members => {
      found ??= region ? membersOf(region) : membersAround(walk, hit());
      return found;
    };
    const numbered = dropEmpty && !region ? hit() : members().keys();
    const isMulti = mayBeCut(walk, numbered);
    const schema = typeOf(isMulti);
    const geometryOf = (key: number): Geometry => {
      if (geometry === "center") return new Point([...walk.centerOf(key)]);
      if (isClipped) return region.clip(key);
      return isMulti ? areaOf(walk.shapeOf(key)) : walk.shapeOf(key);
    };
    const feature = (key: number): SimpleFeature => {
      const id = countUnder(numbered, key) + 1;
      return new SimpleFeature(schema, [geometryOf(key), id, rules.format({ key, resolution })], id);
    };
    return {
      schema,
      feature,
      keys: () => members().keys(),
      neighborhoods: (steps) => (key) => walk.within(key, steps).filter(members().has),
      content(type, extend): FeatureContent {
        function* slice(start: number, end: number): Generator<SimpleFeature> {
          for (const key of members().keys().subarray(start, end)) yield extend(feature(key), key);
        }
        return { schema: type, scan: () => slice(0, Infinity), slice, count: () => members().keys().length };
      },
    };
  }

  return (insideMask): Zones => ({
    schema: typeOf(true),
    finder: new WalkingFinder(walk, region, insideMask),
    recipe:
      rules.recipe &&
      (() =>
        createRecipe(systemFinder, {
          ...{ resolution, insideMask, maxCells: walk.maxCells },
          rules: (rules.recipe as NonNullable<CellRules["recipe"]>)(),
          region: region && { area: toPlainArea(areaOf(region.area)), mode: region.mode },
        })),
    addressing: byCode(
      (key) => rules.format({ key, resolution }),
      (code) => {
        const cell = rules.parse(code);
        return cell?.resolution === resolution && region?.keys.has(cell.key) !== false ? cell.key : -1;
      },
    ),
    tolerance: CURVE_TOLERANCE * walk.side,
    region: region?.outline.box,
    noun: "cell",
    list: (hit, { dropEmpty }) => list(hit, dropEmpty),
    remark: (counts) => ({
      notes: asked ? advise(counts as EdgeCounts, asked, 'the "insideMask" option counts') : [],
      warnings: [],
    }),
  });
}

function membersOf({ keys }: SelectedRegion): Members {
  const ascending = Float64Array.from(keys).sort();
  return { keys: () => ascending, has: (key) => keys.has(key) };
}

/** The cells whose centres are in the least box that holds those of the cells that were hit. */
function membersAround(walk: CellWalk, hit: Float64Array): Members {
  const { turn = 0, side } = walk;
  const centers = Array.from(hit).flatMap((key) => walk.centerOf(key));
  const [plain, turned] = [centers, centers.map((x, i) => (i % 2 === 0 && x < 0 ? x + turn : x))].map((flat) =>
    boxOf(flat, 2),
  );
  const box = turned[2] - turned[0] < plain[2] - plain[0] - side ? turned : plain;
  const has = (key: number): boolean => {
    const [x, y] = walk.centerOf(key);
    const along = box === turned && x < 0 ? x + turn : x;
    return along >= box[0] && along <= box[2] && y >= box[1] && y <= box[3];
  };
  let ascending = hit.length <= 1 ? hit : undefined;
  const findAll = (): Float64Array => {
    const half = turn / 2;
    const boxes: BBox[] =
      turn > 0 && box[2] > half
        ? [
            [box[0], box[1], half, box[3]],
            [-half, box[1], box[2] - turn, box[3]],
          ]
        : [box];
    const coverings = boxes.map((each) => walk.cover(new Outline(createRectangle(each))));
    const keys = new Set([...hit, ...coverings.flatMap(({ near, inner }) => [...inner, ...[...near].filter(has)])]);
    checkCellCount(keys.size, walk.maxCells);
    return Float64Array.from(keys).sort();
  };
  const keys = (): Float64Array => {
    ascending ??= findAll();
    return ascending;
  };
  return { keys, has: (key) => (ascending ? ascending[countUnder(ascending, key)] === key : has(key)) };
}

/** Whether any of some cells may reach 180°, and so have two parts. Small ones are judged by a coarse parent. */
function mayBeCut({ turn, rules, resolution }: CellWalk, keys: Float64Array): boolean {
  if (turn === undefined) return false;
  const coarse = rules.resolutions.find((each) => each === resolution || rules.sideOf(each) < COARSE * turn) as number;
  const reach = 2 * rules.sideOf(coarse);
  let last = -1;
  return keys.some((key) => {
    const parent = rules.relatives({ key, resolution }, coarse)?.[0];
    if (parent === last) return false;
    last = parent ?? -1;
    const [x, y] = rules.center(parent === undefined ? { key, resolution } : { key: parent, resolution: coarse });
    const latitude = Math.min(turn / 4, Math.abs(y) + reach);
    return Math.abs(x) + reach / Math.cos((2 * Math.PI * latitude) / turn) >= turn / 2;
  });
}
