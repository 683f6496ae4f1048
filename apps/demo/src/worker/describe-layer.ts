import { isGeometryDescriptor, type SimpleFeatureCollection } from "@geo/feature";
import { isNumberBinding } from "@geo/feature/internal";
import { createRectangle, geodesicArea, getDimension } from "@geo/geometry";
import { type CoordinateReferenceSystem, decode, GeoError, identify, type ReferencedEnvelope } from "@geo/referencing";
import type { Field, LayerCRS } from "../model/drawing.js";

/** The last word in the name of a number that says where a feature is, or which one it is. */
const NOT_AN_AMOUNT =
  /(^|[\W_])([xyz]|lon|lng|long|longitude|lat|latitude|eastings?|northings?|(f|g|geo|object)?id|code|fips|col|row)$/i;
/** A projection is true to size where its areas are within this share of those on the ground. */
const TRUE_TO = 0.01;
/** In metres. */
const PROBE = 100;

export function fieldsOf(features: SimpleFeatureCollection): Field[] {
  const [first] = features;
  const point = first?.getDefaultGeometry();
  const place: readonly unknown[] = point?.type === "Point" ? point.flatCoordinates.slice(0, 2) : [];
  const fields = features.schema.attributeDescriptors.filter((descriptor) => !isGeometryDescriptor(descriptor));
  return fields.map(({ localName: name, binding }) => {
    const isNumeric = isNumberBinding(binding);
    const isAmount = isNumeric && !NOT_AN_AMOUNT.test(name) && !place.includes(first?.getAttribute(name));
    return { name, isNumeric, isAmount };
  });
}

export function dimensionOf(features: SimpleFeatureCollection): number | undefined {
  for (const feature of features) {
    const geometry = feature.getDefaultGeometry();
    if (geometry && !geometry.isEmpty()) return getDimension(geometry);
  }
  return undefined;
}

export function describeCRS(features: SimpleFeatureCollection): LayerCRS | undefined {
  const { crs } = features.schema;
  if (!crs) return undefined;
  const id = identify(crs);
  return {
    text: id ?? crs.toWKT(),
    name: id === undefined ? crs.name : `${decode(id).name} (${id})`,
    unit: crs.axes[0].unit.name,
    isDistorted: crs.conversion !== undefined && distorts(crs, features.getBounds()),
  };
}

/** Measures a small square at the middle of a box, and half-way to each corner. */
function distorts(crs: CoordinateReferenceSystem, bounds: ReferencedEnvelope): boolean {
  if (bounds.isEmpty()) return false;
  const [west, south] = bounds.toBBox();
  const side = PROBE / crs.axes[0].unit.factor;
  // biome-ignore format: a table
  return [[2, 2], [1, 1], [1, 3], [3, 1], [3, 3]].some(([across, up]) => {
    const [x, y] = [west + (across * bounds.width) / 4, south + (up * bounds.height) / 4];
    try {
      return Math.abs(geodesicArea(createRectangle([x, y, x + side, y + side]), crs) / PROBE ** 2 - 1) > TRUE_TO;
    } catch (error) {
      // The place is off the globe.
      if (error instanceof GeoError) return false;
      throw error;
    }
  });
}
