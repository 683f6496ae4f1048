import {
  type AttributeValues,
  FeatureError,
  Name,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import type { CRSLike } from "@geo/referencing";

/** What a derived type changes. The rest stays. */
export interface SubTypeOptions {
  /** The attributes to keep, in this order. All by default. */
  readonly properties?: readonly string[];
  /** The CRS that every geometry is to claim. */
  readonly crs?: CRSLike;
  readonly typeName?: string;
  readonly namespace?: string;
}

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
export function createSubType(type: SimpleFeatureType, change: readonly string[] | SubTypeOptions): SimpleFeatureType {
  const options: SubTypeOptions = Array.isArray(change) ? { properties: change } : checkOptions(change);
  const { properties, crs, typeName = type.typeName, namespace = type.name.namespaceURI } = options;
  const picked = properties === undefined ? type : SimpleFeatureTypeBuilder.retype(type, properties);
  const placed = crs === undefined ? picked : SimpleFeatureTypeBuilder.retype(picked, crs);
  const name = new Name(typeName, namespace);
  return name.equals(type.name) ? placed : new SimpleFeatureTypeBuilder().init(placed).setName(name).buildFeatureType();
}

function checkOptions(options: unknown): SubTypeOptions {
  const keys: readonly string[] = ["properties", "crs", "typeName", "namespace"] satisfies (keyof SubTypeOptions)[];
  if (typeof options === "object" && options && Object.keys(options).every((key) => keys.includes(key))) return options;
  throw new FeatureError("INVALID_TYPE", `createSubType takes an array of names, or { ${keys.join(", ")} }`);
}
