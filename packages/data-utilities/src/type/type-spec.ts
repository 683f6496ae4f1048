import {
  type AttributeDescriptor,
  type AttributeValues,
  type BindingValues,
  FeatureError,
  isGeometryBinding,
  Name,
  type NameLike,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { SIMPLE_TYPE } from "@geo/feature/internal";
import { checkOptionNames, GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { encodeCRSHints, parseCRSHints } from "./crs-hints.js";
import { type BindingOf, bindingOf, typeNameOf } from "./type-names.js";

type Space = " " | "\t" | "\r" | "\n";
type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;
type Fields<S extends string, Found = never> = S extends `${infer Field},${infer Rest}`
  ? Fields<Rest, Found | Trim<Field>>
  : Found | Trim<S>;
type Head<S extends string> = S extends `${infer First}:${string}` ? Trim<First> : Trim<S>;
type NameOf<Field extends string> = Field extends `*${infer Rest}` ? Head<Rest> : Head<Field>;
type ValueOf<Field extends string> = Field extends `${string}:${infer Rest}`
  ? BindingValues[BindingOf<Head<Rest>>]
  : string;

/** The attribute names and value types of a type spec, where the compiler can see all of its text. */
export type AttributesOfSpec<S extends string> =
  Record<never, never> extends Record<S, unknown>
    ? AttributeValues
    : { [Field in Exclude<Fields<S>, ""> as NameOf<Field>]: ValueOf<Field> | null } & {};

/** What a type has besides its name and its spec. */
export interface CreateTypeOptions {
  readonly namespace?: string;
}

/**
 * A feature type from a spec of comma-separated `name:Type:hints`, in which `*` marks the default geometry.
 * A type name with dots is split at the last one into namespace and name, unless it is a `Name` or has a namespace.
 *
 * @example
 * createType("roads", "geom:LineString:srid=32615,name:String,lanes:Integer");
 */
export function createType<S extends string>(
  typeName: NameLike,
  spec: S,
  options?: CreateTypeOptions,
): SimpleFeatureType<AttributesOfSpec<S>>;
export function createType(typeName: NameLike, spec: string, options: CreateTypeOptions = {}): SimpleFeatureType {
  if (typeof spec !== "string" || typeof options !== "object") {
    throw new FeatureError("INVALID_TYPE", "createType takes a name, the text of a spec, and perhaps { namespace }");
  }
  checkOptionNames(options, ["namespace"], FeatureError);
  const name = qualify(typeName, options.namespace);
  const builder = new SimpleFeatureTypeBuilder().setName(name);
  const fields = spec.split(",").map((field) => field.trim());
  if (fields.at(-1) === "") fields.pop();
  if (fields.filter((field) => field.startsWith("*")).length > 1) {
    throw new FeatureError("INVALID_TYPE", `Type ${name} marks more than one default geometry with *`);
  }
  for (const [index, field] of fields.entries()) {
    try {
      addField(builder, field);
    } catch (cause) {
      if (!(cause instanceof GeoError)) throw cause;
      const place = `Type ${name}, attribute ${index + 1} ("${field.slice(0, 80)}")`;
      throw new FeatureError("INVALID_TYPE", `${place}: ${cause.message}`, { cause });
    }
  }
  return builder.buildFeatureType();
}

/** The spec that `createType` reads. It holds names, bindings, CRSs and the default geometry, and nothing else. */
export function encodeType(type: SimpleFeatureType): string {
  checkKind("type", type, SIMPLE_TYPE);
  const firstGeometry = type.attributeDescriptors.find(({ binding }) => isGeometryBinding(binding));
  const starred = type.geometryDescriptor === firstGeometry ? undefined : type.geometryDescriptor;
  return type.attributeDescriptors.map((one) => (one === starred ? "*" : "") + encodeField(one)).join(",");
}

function qualify(name: NameLike, namespace: string | undefined): Name {
  if (typeof name !== "string") return namespace === undefined ? name : new Name(name.localPart, namespace);
  const dot = namespace === undefined ? name.lastIndexOf(".") : -1;
  return dot < 0 ? new Name(name, namespace) : new Name(name.slice(dot + 1), name.slice(0, dot));
}

function addField(builder: SimpleFeatureTypeBuilder, field: string): void {
  const [name, typeName = "String", ...hints] = field
    .replace(/^\*/, "")
    .split(":")
    .map((part) => part.trim());
  const binding = bindingOf(typeName);
  if (binding === undefined) {
    const advice = "use String, Integer, Long, Double, Boolean, Date, Point, Polygon or another binding";
    throw new FeatureError("INVALID_TYPE", `"${typeName}" is not a type; ${advice}`);
  }
  builder.add(name, binding, { crs: isGeometryBinding(binding) ? parseCRSHints(hints.join(":")) : undefined });
  if (field.startsWith("*")) builder.setDefaultGeometry(name);
}

function encodeField({ localName, binding, crs }: AttributeDescriptor): string {
  if (/^[*\s]|[,:\r\n]|\s$/.test(localName)) {
    throw new FeatureError("INVALID_TYPE", `A type spec cannot hold the attribute name ${JSON.stringify(localName)}`);
  }
  return `${localName}:${typeNameOf(binding)}${crs === undefined ? "" : `:${encodeCRSHints(crs)}`}`;
}
