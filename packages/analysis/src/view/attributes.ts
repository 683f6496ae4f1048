import {
  type AttributeDescriptor,
  type Binding,
  DataError,
  type GeometryDescriptor,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { type CoordinateReferenceSystem, GeoError } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";

/** An attribute that is to be made. Its value may be null. */
export interface NewAttribute extends Pick<AttributeDescriptor, "length" | "scale"> {
  readonly localName: string;
  readonly binding: Binding;
  readonly crs?: CoordinateReferenceSystem | undefined;
}

/** A type with more attributes. One that has the name of an old one takes its place. */
export function withAttributes(type: SimpleFeatureType, attributes: readonly NewAttribute[]): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder().setName(type.name).setUserData(type.userData);
  const fresh = new Map(attributes.map((each) => [each.localName, each]));
  const add = ({ localName, binding, crs, length, scale }: NewAttribute): unknown =>
    builder.add(localName, binding, { crs, length, scale });
  for (const old of type.attributeDescriptors) {
    const replacement = fresh.get(old.localName);
    if (replacement) add(replacement);
    else builder.addAll([old]);
  }
  for (const each of attributes) if (type.indexOf(each.localName) < 0) add(each);
  const geometry = type.geometryDescriptor?.localName;
  return builder.setDefaultGeometry(geometry).buildFeatureType();
}

/** The attribute of a name that the user gave, in the option named. */
export function attributeOf(type: SimpleFeatureType, name: string, option: string): AttributeDescriptor {
  const found = typeof name === "string" ? type.getDescriptor(name) : undefined;
  if (found) return found;
  const names = type.attributeDescriptors.map(({ localName }) => localName);
  const message = `${type.typeName} has no field "${String(name)}" for the "${option}" option; it has ${listNames(names, name)}`;
  throw new AnalysisError("INVALID_OPTION", message, { option });
}

/** The default geometry of a type, which some work needs. */
export function geometryOf(type: SimpleFeatureType, work: string): GeometryDescriptor {
  if (type.geometryDescriptor) return type.geometryDescriptor;
  throw new AnalysisError("INVALID_DATA", `${type.typeName} has no geometry to ${work}`);
}

/** The binding that holds any number of parts of another. */
export function multiOf(binding: Binding): Binding {
  if (binding === "Point" || binding === "LineString" || binding === "Polygon") return `Multi${binding}`;
  return binding === "GeometryCollection" ? "Geometry" : binding;
}

/** Does something for each row of a batch. An error names the feature. */
export function forEachRow(batch: FeatureBatch, visit: (row: number) => void, place: string = ""): void {
  let row = 0;
  try {
    for (; row < batch.length; row++) visit(row);
  } catch (cause) {
    if (!(cause instanceof GeoError) || cause instanceof AnalysisError) throw cause;
    const featureId = batch.id(row);
    const message = `Feature ${featureId}${place}: ${cause.message}`;
    throw new DataError("GEOMETRY_FAILED", message, { cause, featureId, option: cause.option });
  }
}
