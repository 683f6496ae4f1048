import {
  type AttributeDescriptor,
  convertValue,
  isGeometryBinding,
  type SimpleFeature,
  type SimpleFeatureType,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { FreeNames, toJsonText } from "@geo/feature/internal";
import { type Geometry, toWKT } from "@geo/geometry";
import { equalsIgnoreMetadata } from "@geo/referencing";
import { doubleText } from "../../core/decimal/double-text.js";
import { roundDecimal } from "../../core/decimal/print-decimal.js";
import { FormatError } from "../../core/format-error.js";
import { isInDegrees } from "../../core/table/geometry-columns.js";
import type { Losses } from "../../core/write/losses.js";
import { csvtType } from "./csvt.js";
import { guardFormula } from "./formula-guard.js";
import type { CSVWriteOptions } from "./options.js";

/** A column of the file being written. */
export interface OutputColumn {
  readonly name: string;
  /** As the .csvt has it. */
  readonly type: string;
  /** Gives the text of each row's cell, before quoting; null for none. */
  cellsOf(batch: FeatureBatch): (row: number) => string | null;
}

export interface OutputContext extends CSVWriteOptions {
  readonly file: string;
  readonly losses: Losses;
  warn(problem: string): void;
}

/** A column for each attribute, but with `geometryAs: "xy"` one for each ordinate instead of the default geometry. */
export function outputColumns(schema: SimpleFeatureType, context: OutputContext): OutputColumn[] {
  const { attributeDescriptors, geometryIndex, crs } = schema;
  for (const { localName, binding, crs: own } of attributeDescriptors) {
    if (isGeometryBinding(binding) && own !== crs && !(own && crs && equalsIgnoreMetadata(own, crs))) {
      context.warn(`a table has one CRS, so attribute ${localName} loses its own`);
    }
  }
  const columns = attributeDescriptors.map((descriptor, index) => attributeColumn(descriptor, index, context));
  const { geometryAs = context.xColumn === undefined ? "wkt" : "xy" } = context;
  if (geometryAs === "wkt" || geometryIndex < 0) return columns;

  const others = columns.filter((_, index) => index !== geometryIndex);
  const free = new FreeNames(others.map(({ name }) => name));
  const [x, y] = isInDegrees(crs) ? ["lon", "lat"] : ["x", "y"];
  const names = [context.xColumn ?? free.take(x), context.yColumn ?? free.take(y)];
  if (context.zColumn !== undefined) names.push(context.zColumn);
  const ordinates = names.map((name, axis) => {
    const replaced = others.find((column) => column.name === name);
    return ordinateColumn(name, axis, replaced, context);
  });
  const added = ordinates.filter(({ name }) => !others.some((column) => column.name === name));
  return [...added, ...others.map((column) => ordinates.find(({ name }) => name === column.name) ?? column)];
}

function attributeColumn(descriptor: AttributeDescriptor, index: number, context: OutputContext): OutputColumn {
  const encode = valueEncoder(descriptor, context);
  return {
    name: descriptor.localName,
    type: csvtType(descriptor.binding),
    cellsOf(batch: FeatureBatch): (row: number) => string | null {
      const [valueAt, featureAt] = [batch.values(index), batch.cursor([])];
      return (row) => {
        const value = valueAt(row);
        return value === null ? null : encode(value, featureAt(row));
      };
    },
  };
}

function valueEncoder(
  { localName, binding }: AttributeDescriptor,
  { precision, losses, warn }: OutputContext,
): (value: unknown, feature: SimpleFeature) => string | null {
  if (isGeometryBinding(binding)) {
    if (precision === undefined) return (value) => toWKT(value as Geometry);
    const round = (number: string): string => String(roundDecimal(Number(number), precision));
    return (value) => toWKT(value as Geometry).replace(/-?\d[\d.e+-]*/g, round);
  }
  if (binding === "Double" || binding === "Float") {
    return (value, feature) => {
      if (Number.isFinite(value)) return doubleText(value as number);
      losses.add(
        `attribute ${localName} has NaN, which is left empty, or infinity, which few other programs read`,
        feature,
      );
      return Number.isNaN(value) ? null : String(value);
    };
  }
  if (binding === "Date") return (value) => convertValue(value, "String");
  if (csvtType(binding) !== "String") return String;
  if (binding === "JSON" || binding === "Object") warn(`attribute ${localName} is written as text`);
  if (binding === "Binary") warn(`attribute ${localName} is written as Base64 text`);
  const guarded = `in attribute ${localName}, text that a spreadsheet would run as a formula has an apostrophe put before it`;
  return (value, feature) => {
    const isText = typeof value === "string" || binding === "Binary";
    const text = isText ? (convertValue(value, "String") ?? "") : toJsonText(value);
    const safe = guardFormula(text);
    if (safe !== text) losses.add(guarded, feature);
    return safe;
  };
}

/** An attribute of the column's name, as a table read from coordinates has, is used for rows without a point. */
function ordinateColumn(
  name: string,
  axis: number,
  replaced: OutputColumn | undefined,
  { file, precision, zColumn, losses }: OutputContext,
): OutputColumn {
  function cell(geometry: Geometry | null, own: string | null, feature: SimpleFeature): string | null {
    if (geometry === null || geometry.isEmpty()) return own;
    if (geometry.type !== "Point") {
      const problem = `columns of coordinates cannot hold a ${geometry.type}; set the "geometryAs" option to "wkt"`;
      throw new FormatError("CANNOT_HOLD", problem, { file, place: `feature ${feature.id}`, option: "geometryAs" });
    }
    if (axis === 0 && geometry.m !== undefined) losses.add("M values are dropped", feature);
    if (axis === 0 && geometry.z !== undefined && zColumn === undefined) {
      losses.add('Z values are dropped, since the "zColumn" option names no column for them', feature);
    }
    const value = axis === 2 ? geometry.z : geometry.flatCoordinates[axis];
    if (value === undefined) return own;
    if (own !== null && Number(own) !== value) losses.add(`attribute ${name} is replaced by the point's own`, feature);
    return String(precision === undefined ? value : roundDecimal(value, precision));
  }
  function cellsOf(batch: FeatureBatch): (row: number) => string | null {
    const [geometryAt, featureAt] = [batch.values(batch.schema.geometryIndex), batch.cursor([])];
    const ownAt = replaced?.cellsOf(batch);
    return (row) => cell(geometryAt(row) as Geometry | null, ownAt?.(row) ?? null, featureAt(row));
  }
  return { name, type: `Coord${"XYZ"[axis]}`, cellsOf };
}
