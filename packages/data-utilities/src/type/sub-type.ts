import {
  type AttributeValues,
  FeatureError,
  Name,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { SIMPLE_TYPE } from "@geo/feature/internal";
import { type CRSLike, checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** What a derived type changes. The rest stays. */
export interface SubTypeOptions {
  /** The attributes to keep, in this order. All by default. */
  readonly properties?: readonly string[];
  /** The CRS that every geometry is to claim. */
  readonly crs?: CRSLike;
  readonly typeName?: string;
  readonly namespace?: string;
}

const OPTION_NAMES = ["properties", "crs", "typeName", "namespace"];

/**
 * A changed copy of a type. An array of names is short for `{ properties }`.
 *
 * @example
 * createSubType(roads, { properties: ["geom", "name"], crs: "EPSG:4326" });
 */
export function createSubType<A extends AttributeValues, N extends keyof A & string>(
  type: SimpleFeatureType<A>,
  change: readonly N[] | (Omit<SubTypeOptions, "properties"> & { readonly properties: readonly N[] }),
): NoInfer<SimpleFeatureType<string extends keyof A ? AttributeValues : { [K in N]: A[K] }>>;
export function createSubType<A extends AttributeValues>(
  type: SimpleFeatureType<A>,
  change: SubTypeOptions & { readonly properties?: undefined },
): SimpleFeatureType<A>;
export function createSubType(type: SimpleFeatureType, change: SubTypeOptions): SimpleFeatureType;
export function createSubType(
  type: SimpleFeatureType,
  change: readonly string[] | SubTypeOptions,
  surplus?: unknown,
): SimpleFeatureType {
  checkKind("type", type, SIMPLE_TYPE);
  // GeoTools takes a CRS in third place, which must not be lost silently.
  if (typeof change !== "object" || change === null || surplus) {
    throw new FeatureError(
      "INVALID_OPTION",
      `createSubType takes an array of names, or { ${OPTION_NAMES.join(", ")} }`,
    );
  }
  const options: SubTypeOptions = Array.isArray(change) ? { properties: change } : (change as SubTypeOptions);
  checkOptionNames(options, OPTION_NAMES, FeatureError);
  const { properties, crs, typeName = type.typeName, namespace = type.name.namespaceURI } = options;
  const picked = properties === undefined ? type : SimpleFeatureTypeBuilder.retype(type, properties);
  const placed = crs === undefined ? picked : SimpleFeatureTypeBuilder.retype(picked, crs);
  const name = new Name(typeName, namespace);
  return name.equals(type.name) ? placed : new SimpleFeatureTypeBuilder().init(placed).setName(name).buildFeatureType();
}
