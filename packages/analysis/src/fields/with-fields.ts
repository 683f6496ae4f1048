import {
  type AnyFeatures,
  compileExpression,
  convertValue,
  type Expression,
  extractPropertyNames,
  isGeometryBinding,
  parseExpression,
  renameProperties,
  type SimpleFeature,
  type SimpleFeatureType,
  type TaskOptions,
  toAsyncSource,
  toCQL,
} from "@geo/feature";
import type { ColumnSlot, FeatureBatch } from "@geo/feature/batch";
import { checkTaskOptions, createColumnBuilder, resultTypeOf } from "@geo/feature/internal";
import { findCrossing, isGeometry } from "@geo/geometry";
import { checkOptionNames, GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { forEachRow, type NewAttribute, withAttributes } from "../view/attributes.js";
import { Cases, showValue } from "../view/cases.js";
import { addWarnings, createView, namesToRead, type Pass, type View } from "../view/view.js";

/** How to add fields. Progress counts the rows of each reading. */
export interface FieldOptions extends TaskOptions {
  /** Lets a field take the place of an attribute of its name. Without this, such a name is refused. */
  readonly replace?: boolean | undefined;
}

interface Field extends NewAttribute {
  /** The type that has it. */
  readonly schema: SimpleFeatureType;
  readonly inputs: readonly string[];
  /** Those of them that are worth showing in a message. */
  readonly shown: readonly string[];
  /** Whether null is a result that it may be meant to give. */
  readonly choosesNull: boolean;
  /** Whether it measures longitudes and latitudes along the shortest ways. */
  readonly isGeodesic: boolean;
  readonly warnings: readonly string[];
  compute(feature: SimpleFeature): unknown;
}

/** The features for which a field is null, and those that it measures otherwise than they are drawn. */
interface Doubts {
  readonly nulls: Cases;
  readonly shortWays: Cases;
}

const GEODESIC: Readonly<Record<string, string>> = {
  area: "geodesicArea gives square metres",
  geomlength: "geodesicLength gives metres",
  buffer: "geodesicBuffer takes metres",
};

/**
 * A view of features with more attributes, each computed by a CQL expression. A field may use those before it.
 *
 * @example
 * withFields(districts, { km2: "geodesicArea(geom) / 1e6", density: "pop / km2" });
 */
export function withFields<Features extends AnyFeatures>(
  features: Features,
  fields: Readonly<Record<string, string | Expression>>,
  options: FieldOptions = {},
): View<Features> {
  checkKind("fields", fields, "an object");
  checkOptionNames(options, ["replace", "signal", "onProgress"], AnalysisError);
  checkTaskOptions(options);
  const original = toAsyncSource(features).schema;
  let schema = original;
  const planned = Object.entries(fields).map(([name, expression]) => {
    const field = planField(name, expression, schema, options.replace ?? false);
    schema = field.schema;
    return field;
  });
  const warnings = planned.flatMap((field) => field.warnings);

  function start(wanted: readonly string[] | undefined): Pass {
    const needed = new Set(wanted ?? planned.map(({ localName }) => localName));
    const doubts = new Map<Field, Doubts>();
    for (const field of planned.toReversed()) {
      if (!needed.has(field.localName)) continue;
      doubts.set(field, { nulls: new Cases(), shortWays: new Cases() });
      for (const name of field.inputs) needed.add(name);
    }
    return {
      reads: namesToRead(original, wanted, [...needed]),
      apply: (batch) => planned.reduce((before, field) => addField(before, field, doubts.get(field)), batch),
      end(): void {
        for (const [{ localName }, { nulls, shortWays }] of doubts) {
          const ofNulls = `${localName} cannot be computed, and is null, for ${nulls.describe("feature")}`;
          const ofWays = `${localName} measures an edge of over 180° the short way round, which filters and totals do not, for ${shortWays.describe("feature")}; to cross the antimeridian, run on past 180°, as in 170 to 190`;
          addWarnings(warnings, [...(nulls.count > 0 ? [ofNulls] : []), ...(shortWays.count > 0 ? [ofWays] : [])]);
        }
      },
    };
  }
  return createView(features, { ...options, schema, warnings, keepsRows: true, start });
}

function planField(name: string, given: string | Expression, type: SimpleFeatureType, replace: boolean): Field {
  if (type.indexOf(name) >= 0 && !replace) {
    const message = `${type.typeName} has a field "${name}" already; choose another name, or set the "replace" option`;
    throw new AnalysisError("NAME_CLASH", message, { option: "replace" });
  }
  try {
    const expression = withOwnGeometry(typeof given === "string" ? parseExpression(given) : given, type);
    const attribute = { localName: name, ...resultTypeOf(expression, type) };
    if (name === type.geometryDescriptor?.localName && !isGeometryBinding(attribute.binding)) {
      throw new AnalysisError("NAME_CLASH", `it is the geometry, which a ${attribute.binding} cannot replace`);
    }
    const inputs = extractPropertyNames(expression, type).filter((input) => type.indexOf(input) >= 0);
    const calls = Array.from(toCQL(expression).matchAll(/(\w+)\(/g), ([, call]) => call.toLowerCase());
    const planar = type.crs?.kind === "geographic" ? calls.filter((call) => Object.hasOwn(GEODESIC, call)) : [];
    return {
      ...attribute,
      schema: withAttributes(type, [attribute]),
      inputs,
      shown: inputs.filter((input) => !isGeometryBinding(type.getDescriptor(input)?.binding ?? "")),
      isGeodesic: type.crs?.kind === "geographic" && calls.some((call) => /^geodesic(area|length)$/.test(call)),
      choosesNull: calls.includes("if_then_else"),
      warnings: [...new Set(planar)].map(
        (call) => `${name} is worked out in degrees, as the data is lon/lat; ${GEODESIC[call]}`,
      ),
      compute: compileExpression(expression, type),
    };
  } catch (error) {
    if (error instanceof GeoError) error.message = `Field ${name}: ${error.message}`;
    throw error;
  }
}

/** Each format has its own name for the geometry, so any of the usual ones will do. */
function withOwnGeometry(expression: Expression, type: SimpleFeatureType): Expression {
  const rename = (name: string): string =>
    /^(geom|geometry|the_geom)$/.test(name) && type.indexOf(name) < 0
      ? (type.geometryDescriptor?.localName ?? name)
      : name;
  return (renameProperties({ type: "isNull", expression }, rename) as { expression: Expression }).expression;
}

/** Without `doubts`, nobody will look at the field, and it is left null. */
function addField(batch: FeatureBatch, field: Field, doubts: Doubts | undefined): FeatureBatch {
  const { localName, binding, schema, inputs, shown, choosesNull, isGeodesic, compute } = field;
  const sources: (number | ColumnSlot)[] = batch.schema.attributeDescriptors.map((_, index) => index);
  sources[schema.indexOf(localName)] = undefined;
  if (doubts === undefined) return batch.withColumns(schema, sources);

  const column = createColumnBuilder(binding);
  const featureAt = batch.cursor(inputs);
  const add = (row: number): void => {
    const feature = featureAt(row);
    const value = compute(feature);
    column.add(binding === "Double" && typeof value === "number" ? value : convertValue(value, binding));
    if (isGeodesic && inputs.some((name) => isAmbiguous(feature, name))) doubts.shortWays.add(() => feature.id);
    if (value !== null || choosesNull || inputs.some((name) => feature.getAttribute(name) === null)) return;
    const describe = (name: string): string => `${name} = ${showValue(feature.getAttribute(name))}`;
    doubts.nulls.add(() => (shown.length > 0 ? shown.map(describe).join(" and ") : feature.id));
  };
  forEachRow(batch, add, `, field ${localName}`);
  sources[schema.indexOf(localName)] = column.finish();
  return batch.withColumns(schema, sources);
}

function isAmbiguous(feature: SimpleFeature, name: string): boolean {
  const value = feature.getAttribute(name);
  return isGeometry(value) && findCrossing(value, feature.featureType.getDescriptor(name)?.crs) === "ambiguous";
}
