import {
  type AttributeDescriptor,
  type Binding,
  isGeometryBinding,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
} from "@geo/feature";
import { dateBindingOf } from "@geo/feature/internal";
import { equalsIgnoreMetadata } from "@geo/referencing";
import { FormatError } from "../format-error.js";
import { unescaped } from "../remote/url.js";
import { numberValue } from "../table/spelled-number.js";

/** The values of a file's keys, by name. */
export type Keys = ReadonlyMap<string, unknown>;

/** How Hive and DuckDB spell a null. */
const NULL_KEYS: readonly string[] = ["__HIVE_DEFAULT_PARTITION__", "NULL"];

/** The type of a table of several files: their attributes joined by name, and then the keys in their paths. */
export function joinSchemas(
  files: readonly { readonly file: string; readonly path: string; readonly schema: SimpleFeatureType }[],
): { schema: SimpleFeatureType; keys: Keys[] } {
  const attributes = new Map<string, Pick<AttributeDescriptor, "binding" | "crs"> & { file: string }>();
  for (const { file, schema } of files) {
    for (const { localName: name, binding: own, crs } of schema.attributeDescriptors) {
      const known = attributes.get(name) ?? { file, binding: own, crs };
      const binding = commonBinding(known.binding, own);
      const isSameCRS = known.crs === crs || (known.crs && crs && equalsIgnoreMetadata(known.crs, crs));
      if (!binding || !isSameCRS) {
        const [here, there] = binding
          ? [crs, known.crs].map((each) => `in ${each?.name ?? "no CRS"}`)
          : [own, known.binding];
        throw new FormatError("AMBIGUOUS", `it is ${here}, but ${there} in ${known.file}`, {
          file,
          place: `column ${name}`,
        });
      }
      attributes.set(name, { ...known, binding });
    }
  }
  const [{ schema: first }] = files;
  const builder = new SimpleFeatureTypeBuilder().setName(first.typeName).setUserData(first.userData);
  for (const [name, { binding, crs }] of attributes) builder.add(name, binding, { crs });
  if (first.geometryDescriptor) builder.setDefaultGeometry(first.geometryDescriptor.localName);

  const texts = files.map(({ path }) => keysOf(path));
  const keys = files.map(() => new Map<string, unknown>());
  for (const name of new Set(texts.flatMap((own) => [...own.keys()]))) {
    if (attributes.has(name)) continue;
    const values = texts.map((own) => own.get(name) ?? null);
    const binding = keyBinding(values.filter((value) => value !== null));
    builder.add(name, binding);
    const isNumber = binding === "Integer" || binding === "Long";
    for (const [i, value] of values.entries())
      keys[i].set(name, isNumber && value !== null ? numberValue(value) : value);
  }
  return { schema: builder.buildFeatureType(), keys };
}

function keysOf(path: string): Map<string, string | null> {
  const pairs = path
    .split("/")
    .slice(0, -1)
    .flatMap((folder) => (folder.includes("=") ? [folder.split(/=(.*)/s).map(unescaped)] : []));
  return new Map(pairs.map(([name, value]) => [name, NULL_KEYS.includes(value) ? null : value]));
}

/** A code such as 007 stays text. */
function keyBinding(texts: readonly string[]): Binding {
  if (texts.every((text) => /^(0|-?[1-9]\d{0,17})$/.test(text))) {
    return texts.every((text) => (Number(text) | 0) === Number(text)) ? "Integer" : "Long";
  }
  return texts.every((text) => /^\d{4}-\d\d-\d\d$/.test(text) && dateBindingOf(text) === "LocalDate")
    ? "LocalDate"
    : "String";
}

/** The binding that holds the values of both as they are. */
function commonBinding(a: Binding, b: Binding): Binding | undefined {
  if (a === b) return a;
  if (isGeometryBinding(a) && isGeometryBinding(b)) return "Geometry";
  const areAll = (...bindings: Binding[]): boolean => bindings.includes(a) && bindings.includes(b);
  if (areAll("Integer", "Long")) return "Long";
  return areAll("Integer", "Float", "Double") ? "Double" : undefined;
}
