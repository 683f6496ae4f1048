import { type Binding, type GeometryBinding, isBinding, isGeometryBinding } from "@geo/feature";

/** What GeoTools' specs call the bindings. A binding's own name is always understood too. */
const ALIASES = {
  string: "String",
  '""': "String",
  "java.lang.String": "String",
  "java.lang.Character": "String",
  int: "Integer",
  "0": "Integer",
  "java.lang.Integer": "Integer",
  "java.lang.Short": "Integer",
  "java.lang.Byte": "Integer",
  long: "Long",
  "0L": "Long",
  "java.lang.Long": "Long",
  "java.math.BigInteger": "Long",
  float: "Float",
  "0.0f": "Float",
  "java.lang.Float": "Float",
  double: "Double",
  "0.0": "Double",
  "java.lang.Double": "Double",
  "java.math.BigDecimal": "Double",
  true: "Boolean",
  false: "Boolean",
  "java.lang.Boolean": "Boolean",
  "java.util.Date": "Date",
  "java.time.Instant": "Date",
  "java.sql.Date": "LocalDate",
  "java.time.LocalDate": "LocalDate",
  "java.sql.Time": "LocalTime",
  "java.time.LocalTime": "LocalTime",
  "java.sql.Timestamp": "LocalDateTime",
  "java.time.LocalDateTime": "LocalDateTime",
  "java.util.UUID": "UUID",
  "java.net.URI": "URI",
  "java.net.URL": "URI",
  // No such class exists, but GeoTools' documentation uses it.
  "java.io.URL": "URI",
  "[B": "Binary",
  "java.lang.Object": "Object",
} as const;

const JTS_PACKAGE = /^(?:org\.locationtech|com\.vividsolutions)\.jts\.geom\./;

/** The bindings that GeoTools knows only by a class name. */
const CLASS_NAMES: Partial<Record<Binding, keyof typeof ALIASES>> = {
  LocalDate: "java.sql.Date",
  LocalTime: "java.sql.Time",
  LocalDateTime: "java.sql.Timestamp",
  URI: "java.net.URI",
  Binary: "[B",
  Object: "java.lang.Object",
};

/** `bindingOf`, for the compiler. */
export type BindingOf<T extends string> = T extends Binding
  ? T
  : T extends keyof typeof ALIASES
    ? (typeof ALIASES)[T]
    : T extends `${string}.jts.geom.${infer G extends GeometryBinding}`
      ? G
      : "Object";

export function bindingOf(typeName: string): Binding | undefined {
  if (isBinding(typeName)) return typeName;
  if (Object.hasOwn(ALIASES, typeName)) return ALIASES[typeName as keyof typeof ALIASES];
  const simpleName = typeName.replace(JTS_PACKAGE, "");
  return isGeometryBinding(simpleName) ? simpleName : undefined;
}

export function typeNameOf(binding: Binding): string {
  return CLASS_NAMES[binding] ?? binding;
}
