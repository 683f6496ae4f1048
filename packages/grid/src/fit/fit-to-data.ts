import type { ZoneSource } from "@geo/analysis";
import { type AnyFeatures, type AsyncFeatureSource, type TaskOptions, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { createRectangle } from "@geo/geometry";
import { turnOf, unionOfBoxes } from "@geo/geometry/internal";
import { type BBox, type CoordinateReferenceSystem, checkOptionNames, ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkChoice, checkPosition } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { Lattice } from "../lattice/lattice.js";
import type { MaskAreas } from "../mask/read-mask.js";
import type { Area } from "../mask/region.js";
import { inUnitsOf, parseLength } from "../sizing/measure.js";
import { chooseSize } from "./cell-count.js";
import { type GridShape, parseCellSize, tilingFor } from "./cell-size.js";
import { cellsEverywhere, needsRegion } from "./cells-everywhere.js";
import { chooseCRS, describeChoice, flatCRS, needsEqualArea } from "./choose-crs.js";
import { type FittedGrid, fitGrid, type GridRequest, REQUEST_KEYS } from "./fit-grid.js";
import { checkFitsGlobe } from "./plausible-size.js";
import { checkSameForParts } from "./same-for-parts.js";

type CellRequest = GridRequest<Exclude<GridShape, "lines">>;

/** Cells to give to `aggregate`, and what was chosen for them. */
export interface FittedZones extends Omit<FittedGrid, "grid"> {
  readonly zones: ZoneSource;
}

/** How to fit cells to data. */
export interface FitOptions extends TaskOptions {
  /** The data is only a part, for `aggregatePartial`. A request that would take its CRS or size from it is refused. */
  readonly partial?: boolean | undefined;
}

/**
 * Fits cells to the data that will be totalled in them. It is `fitGrid`, but the mode is `"intersects"` by default, and
 * without a `bbox` or a `mask` the region is the data's and the lattice starts from the CRS's origin. The data is read
 * only if an equal-area CRS or a size must be chosen for it.
 *
 * @example
 * const { zones } = await fitGridToData({ shape: "hexagon", size: "25km" }, towns);
 * const totals = await aggregate(zones, towns, { people: { sum: "pop" } });
 */
export async function fitGridToData(
  request: CellRequest,
  data: AnyFeatures | readonly AnyFeatures[],
  options: FitOptions = {},
): Promise<FittedZones> {
  checkKind("request", request, "an object");
  checkOptionNames(request, REQUEST_KEYS, GridError);
  checkOptionNames(options, ["partial", "signal", "onProgress"], GridError);
  checkTaskOptions(options);
  const { partial, ...task } = options;
  checkChoice("shape", request.shape, ["square", "oblong", "hexagon", "triangle", "oval"]);
  const sources = (Array.isArray(data) ? data : [data]).map((each) => toAsyncSource(each));
  const stated = sources.find(({ schema }) => schema.crs)?.schema.crs;
  if (partial) checkSameForParts(request, stated);
  const dataCRS = request.dataCRS ?? stated;
  if (request.bbox === undefined && request.mask === undefined)
    return fitEverywhere({ ...request, dataCRS }, sources, task);
  const { grid, ...fitted } = fitGrid({ ...request, dataCRS, mode: request.mode ?? "intersects" });
  return { ...fitted, zones: grid };
}

async function fitEverywhere(
  request: CellRequest,
  sources: readonly AsyncFeatureSource[],
  options: TaskOptions,
): Promise<FittedZones> {
  const {
    shape,
    mode = "intersects",
    origin = [0, 0],
    orientation = "flat",
    geometry = "polygon",
    vertexSpacing,
  } = request;
  if (mode !== "intersects") throw needsRegion("mode");
  checkChoice("geometry", geometry, ["polygon", "center"]);
  checkChoice("orientation", orientation, ["flat", "angled"]);
  if (request.cells !== undefined) {
    const assumed = request.dataCRS ?? (request.crs === "auto" ? undefined : request.crs);
    const sized = chooseSize(
      request,
      await regionOfData(sources, assumed === undefined ? assumed : flatCRS(assumed), options),
    );
    const fitted = await fitEverywhere(sized.request, sources, options);
    return { ...fitted, notes: [sized.note, ...fitted.notes] };
  }
  const size = parseCellSize(shape, request.size, request.area);
  const named = request.crs === "auto" ? undefined : request.crs;
  const [own, given] = [request.dataCRS ?? named, named ?? request.dataCRS].map((each) =>
    each === undefined ? each : flatCRS(each),
  );
  const areas = own && needsEqualArea(request.crs, size[0], own) ? await extentsOf(sources, own, options) : [];
  const { crs, isEqualArea } = chooseCRS(request.crs, size[0], areas, own);
  checkFitsGlobe(size, crs);
  const tiling = tilingFor(shape, size, crs, orientation);
  const spacing =
    vertexSpacing === undefined ? undefined : inUnitsOf(crs, parseLength("vertex spacing", vertexSpacing));
  const lattice = new Lattice(tiling, checkPosition("origin", origin), spacing);

  const zones = cellsEverywhere(lattice, crs, request, {
    measure: isEqualArea ? "ellipsoid" : undefined,
    assumedCRS: given,
    preferredCRS: isEqualArea && named !== undefined ? given : undefined,
    warnsOfDistortion: size[0].kind === "length" && !isEqualArea,
  });
  const chosenCRS = isEqualArea ? crs : undefined;
  const remarks = { notes: describeChoice(chosenCRS), warnings: [] };
  return { ...remarks, zones, chosenCRS, preferredCRS: chosenCRS && named, sideLen: tiling.side };
}

/** The box of all the data, for the "cells" option. `assumed` is the CRS of data that states none. */
export async function regionOfData(
  sources: readonly AsyncFeatureSource[],
  assumed: CoordinateReferenceSystem | undefined,
  options: TaskOptions,
): Promise<MaskAreas> {
  if (sources.some(({ isReadOnce }) => isReadOnce)) throw needsRegion("cells");
  const stated = sources.find(({ schema }) => schema.crs)?.schema.crs;
  const crs = stated ? flatCRS(stated) : assumed;
  const boxes = (await extentsOf(sources, crs, options)).map((area) => area.getBounds().toBBox());
  return { areas: boxes.length > 0 ? [createRectangle(unionOfBoxes(boxes))] : [], crs, warnings: [] };
}

/** The box of each source that has any geometry. */
async function extentsOf(
  sources: readonly AsyncFeatureSource[],
  crs: CoordinateReferenceSystem | undefined,
  options: TaskOptions,
): Promise<Area[]> {
  const areas: Area[] = [];
  for (const source of sources) {
    if (source.isReadOnce) {
      const message = `${source.schema.typeName} can be read only once, so name a projected CRS with the "crs" option`;
      throw new GridError("NO_CRS", message, { option: "crs" });
    }
    const bounds = await source.getBounds(undefined, options);
    if (bounds.isEmpty()) continue;
    const turn = turnOf(source.schema.crs ?? crs);
    const box = turn && bounds.width > turn / 2 ? await narrowestBox(source, turn, options) : bounds.toBBox();
    if (box[0] <= box[2])
      areas.push(
        createRectangle(
          crs
            ? ReferencedEnvelope.fromBBox(box, source.schema.crs ?? crs)
                .transform(crs)
                .toBBox()
            : box,
        ),
      );
  }
  if (areas.length > 0) return areas;
  throw new GridError("INVALID_BOUNDS", "The data has no place on the globe, so no CRS can be chosen for it", {
    option: "crs",
  });
}

/** The box of the vertices that are on the globe: from -180° to 180°, or from 0° to 360° if that is narrower. */
async function narrowestBox(source: AsyncFeatureSource, turn: number, options: TaskOptions): Promise<BBox> {
  const [west, east] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  let [south, north] = [Infinity, -Infinity];
  const properties = [source.schema.getDescriptor(source.schema.geometryIndex).localName];
  for await (const batch of source.batches({ ...options, properties })) {
    const { coordinates, layout } = batch.geometries();
    for (let i = 0; i < coordinates.length; i += layout.length) {
      const [x, y] = [coordinates[i], coordinates[i + 1]];
      if (!(Math.abs(x) <= turn && Math.abs(y) <= turn / 4)) continue;
      south = Math.min(south, y);
      north = Math.max(north, y);
      for (let k = 0; k < 2; k++) {
        const along = k === 1 && x < 0 ? x + turn : x;
        west[k] = Math.min(west[k], along);
        east[k] = Math.max(east[k], along);
      }
    }
  }
  // A band round the globe has vertices only at its ends.
  const k = east[1] > west[1] && east[1] - west[1] < east[0] - west[0] ? 1 : 0;
  return [west[k], south, east[k], north];
}
