import { type CoordinateReferenceSystem, decode, GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_TYPE } from "../kinds.js";
import type { Binding } from "../type/binding.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { SimpleFeatureTypeBuilder } from "../type/simple-feature-type-builder.js";

/** A CRS as text for a recipe, from which `parseCRS` gives the same one: its code if that does, and else its WKT. */
export function toRecipeCRS(crs: CoordinateReferenceSystem): string {
  checkKind("crs", crs, ["a CRS", "toWKT"]);
  try {
    if (crs.id !== undefined && decode(crs.id) === crs) return crs.id;
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
  }
  return crs.toWKT({ flavor: "wkt2" });
}

/** What a thread needs of a type, as plain data. */
export interface RecipeSchema {
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly binding: Binding; readonly crs?: string }[];
  readonly defaultGeometry?: string;
}

/** A type's names, bindings and CRSs, for a recipe. */
export function toRecipeSchema(type: SimpleFeatureType): RecipeSchema {
  checkKind("type", type, SIMPLE_TYPE);
  const { typeName, attributeDescriptors, geometryDescriptor } = type;
  const attributes = attributeDescriptors.map(({ localName: name, binding, crs }) => ({
    name,
    binding,
    crs: crs && toRecipeCRS(crs),
  }));
  return { name: typeName, attributes, defaultGeometry: geometryDescriptor?.localName };
}

/** The type that `toRecipeSchema` described. */
export function fromRecipeSchema(schema: RecipeSchema): SimpleFeatureType {
  checkKind("schema.attributes", schema?.attributes, "an array");
  const { name, attributes, defaultGeometry } = schema;
  for (const attribute of attributes) checkKind("attributes[…]", attribute, "an object");
  const builder = new SimpleFeatureTypeBuilder().setName(name);
  for (const { name, binding, crs } of attributes) builder.add(name, binding, { crs });
  if (defaultGeometry !== undefined) builder.setDefaultGeometry(defaultGeometry);
  return builder.buildFeatureType();
}
