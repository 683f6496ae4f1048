import type { SimpleFeatureCollection } from "@geo/feature";
import { createRectangle, densify, type Geometry, getParts, transformGeometry } from "@geo/geometry";
import { boxOf } from "@geo/geometry/internal";
import {
  type BBox,
  type CoordinateReferenceSystem,
  type CRSLike,
  equalsIgnoreMetadata,
  findMathTransform,
  GeoError,
  parseCRS,
} from "@geo/referencing";
import type { Label } from "../shapes/labels.js";
import { ShapesBuilder } from "../shapes/shapes-builder.js";
import { fittingCRS } from "./fitting-crs.js";
import type { MapTaskOptions } from "./options.js";
import { degreesPerUnit, Region } from "./region.js";
import { INSETS, type Inset, insetOf, needsInsets } from "./usa.js";

/** Curves are followed to this share of the map's width. */
const SMOOTHNESS = 1 / 8000;
export const LON_LAT = "EPSG:4326";

/** Adds a geometry to a map's shapes. Throws a GeoError for one that has no place there. */
export type Projector = (geometry: Geometry, owner: number, builder: ShapesBuilder) => void;

/** How features get to a map's coordinates. */
export interface Projection {
  /** Undefined for features without one, and for a map with insets. */
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly name: string | undefined;
  /** How closely curves are followed, in the map's units. */
  tolerance(): number;
  projectorFrom(source: CRSLike | undefined, features?: SimpleFeatureCollection): Projector;
  /** The names of the insets that have had something projected to them. */
  captions(): Label[];
}

/** `subjects` are the layers that the map is of. */
export async function chooseProjection(
  subjects: readonly SimpleFeatureCollection[],
  layers: readonly SimpleFeatureCollection[],
  { projection: asked, extent, signal }: MapTaskOptions,
  warn: (message: string) => void,
): Promise<Projection> {
  if (typeof asked === "string" && asked.toLowerCase() === "usa") return withInsets();
  const lead = extent ? layers[0] : (subjects.find(({ schema }) => schema.crs) ?? subjects[0]);
  const { crs: own } = lead.schema;
  const named = asked === undefined ? undefined : parseCRS(asked, { axisOrder: "xy" });
  const degrees = degreesPerUnit(own);
  if (degrees === undefined) {
    const bounds = (): BBox => extent ?? lead.getBounds().toBBox();
    return plain(named ?? own, (named ?? own)?.name, own, bounds, 0);
  }

  const region = new Region();
  const isLonLat = ({ schema }: SimpleFeatureCollection): boolean => degreesPerUnit(schema.crs) !== undefined;
  if (extent) region.add([extent[0] * degrees, extent[1] * degrees, extent[2] * degrees, extent[3] * degrees]);
  else for (const features of subjects.filter(isLonLat)) await region.addAll(features, signal);
  const box = region.toBBox();
  if (region.isOffGlobe) warn(`${lead.schema.typeName} has coordinates beyond the globe, so its CRS may be wrong`);
  if (!box || (region.isOffGlobe && !named))
    return plain(named ?? own, (named ?? own)?.name, undefined, () => [0, 0, 0, 0], 0);
  if (named) {
    const isAcross = !extent && box[2] > 180 && box[2] - box[0] < 180;
    return plain(named, named.name, LON_LAT, () => box, isAcross ? 360 / (degreesPerUnit(named) ?? Infinity) : 0);
  }
  if (needsInsets(region.insets) && layers.every(isLonLat)) {
    for (const features of layers) if (!subjects.includes(features)) await region.addAll(features, signal);
    if (needsInsets(region.insets)) return withInsets();
  }
  // Another planet has no way to a projection of the Earth.
  const isEarth = Math.abs((own?.datum?.ellipsoid.semiMajorAxis ?? 6378137) / 6378137 - 1) < 0.01;
  if (!isEarth) return plain(own, own?.name, own, () => box, 0);
  const { definition, name } = fittingCRS(box);
  return plain(parseCRS(definition), name, LON_LAT, () => box, 0);
}

/** One CRS for the whole map, which shows `bounds` of the CRS `from`. `wrap` is added to a shape that lies at a negative x. */
function plain(
  crs: CoordinateReferenceSystem | undefined,
  name: string | undefined,
  from: CRSLike | undefined,
  bounds: () => BBox,
  wrap: number,
): Projection {
  let known: number | undefined;
  function tolerance(): number {
    if (known !== undefined) return known;
    const [minX, minY, maxX, maxY] = (crs && from && projectBox(bounds(), converter(from, crs))) || [0, 0, 0, 0];
    const least = degreesPerUnit(crs) === undefined ? 10 : 1e-4;
    known = Math.max(Math.max(maxX - minX, maxY - minY) * SMOOTHNESS, least);
    return known;
  }
  function projectorFrom(source: CRSLike | undefined, features?: SimpleFeatureCollection): Projector {
    const convert =
      crs && source && !equalsIgnoreMetadata(source, crs) ? converter(source, crs, tolerance(), features) : undefined;
    return (geometry, owner, builder) => {
      const projected = convert?.(geometry) ?? geometry;
      if (wrap === 0) builder.add(projected, owner);
      else
        for (const part of getParts(projected))
          builder.place(part, owner, [1, part.flatCoordinates[0] < 0 ? wrap : 0, 0]);
    };
  }
  return { crs, name, tolerance, projectorFrom, captions: () => [] };
}

function withInsets(): Projection {
  const tolerance = 5e6 * SMOOTHNESS;
  const converters = new Map(INSETS.map((inset) => [inset, converter(LON_LAT, inset.projection, tolerance)]));
  const used = new Set<Inset>();
  function projectorFrom(source: CRSLike | undefined, features?: SimpleFeatureCollection): Projector {
    const toLonLat =
      source && !equalsIgnoreMetadata(source, LON_LAT) ? converter(source, LON_LAT, undefined, features) : undefined;
    return (geometry, owner, builder) => {
      let isCut = false;
      for (const part of getParts(toLonLat?.(geometry) ?? geometry)) {
        const inset = insetOf(boxOf(part.flatCoordinates, part.stride));
        const convert = inset && converters.get(inset);
        isCut ||= !convert;
        if (!convert) continue;
        builder.place(convert(part), owner, inset.placement);
        used.add(inset);
      }
      if (isCut) throw new GeoError("OUTSIDE", "it lies outside the United States and its insets");
    };
  }
  return {
    crs: undefined,
    name: "Albers equal-area projection, with insets at other scales",
    tolerance: () => tolerance,
    projectorFrom,
    captions: () =>
      [...used].flatMap(({ name, caption }) => (caption ? [{ text: name, x: caption[0], y: caption[1] }] : [])),
  };
}

/** A datum shift that is unknown is too small to see on most maps, so none is insisted on. */
function converter(
  from: CRSLike,
  to: CRSLike,
  tolerance?: number,
  features?: SimpleFeatureCollection,
): (geometry: Geometry) => Geometry {
  const areaOfInterest = features && (() => features.getBounds());
  const transform = findMathTransform(from, to, { lenient: true, dimensions: 2, areaOfInterest });
  const options = { clip: true, tolerance };
  return (geometry) => transformGeometry(geometry, transform, options);
}

function projectBox(box: BBox, convert: (geometry: Geometry) => Geometry): BBox | undefined {
  const size = Math.max(box[2] - box[0], box[3] - box[1]);
  if (!(size > 0 && Number.isFinite(size))) return undefined;
  const [minX, minY, maxX, maxY] = box;
  // A box of no height or no width would have nothing left after it is cut.
  const rectangle = createRectangle([minX, minY, Math.max(maxX, minX + size / 1e6), Math.max(maxY, minY + size / 1e6)]);
  try {
    return new ShapesBuilder().add(convert(densify(rectangle, size / 32))).build().extent;
  } catch (error) {
    if (error instanceof GeoError) return undefined;
    throw error;
  }
}

/** The box on the map that holds a box of another CRS. */
export function extentOnMap(box: BBox, source: CRSLike | undefined, projection: Projection): BBox | undefined {
  const builder = new ShapesBuilder();
  projection.projectorFrom(source)(createRectangle(box), 0, builder);
  return builder.build().extent;
}
