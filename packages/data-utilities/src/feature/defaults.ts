import {
  type AttributeDescriptor,
  type Binding,
  type BindingValues,
  convertValue,
  copyValue,
  FeatureError,
  isGeometryBinding,
  type SimpleFeatureType,
} from "@geo/feature";
import { DESCRIPTOR, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkKind } from "@geo/referencing/internal";

/** A value to start from, never null: zero, false, empty text, an empty geometry, the time now in UTC, a new UUID. */
export function defaultValue<B extends Binding>(binding: B): BindingValues[B];
/** The attribute's own default. Without one: null if it is nillable, and otherwise that of its binding. */
export function defaultValue(descriptor: AttributeDescriptor): unknown;
export function defaultValue(of: Binding | AttributeDescriptor): unknown {
  if (typeof of === "string") return convertValue(seedOf(of), of);
  checkKind("descriptor", of, DESCRIPTOR);
  return copyValue(of.defaultValue) ?? (of.nillable ? null : defaultValue(of.binding));
}

/** One value for each attribute: the given one, or the attribute's default in place of a null. */
export function defaultValues(type: SimpleFeatureType, values?: readonly unknown[]): unknown[] {
  checkKind("type", type, SIMPLE_TYPE);
  if (values !== undefined) checkKind("values", values, "an array");
  if (values !== undefined && values.length !== type.attributeCount) {
    const counts = `${type.attributeCount} values, not ${values.length}`;
    throw new FeatureError("INVALID_FEATURE", `${type.typeName} takes ${counts}`);
  }
  return type.attributeDescriptors.map((descriptor, index) => values?.[index] ?? defaultValue(descriptor));
}

function seedOf(binding: Binding): unknown {
  if (isGeometryBinding(binding)) return "GEOMETRYCOLLECTION EMPTY";
  switch (binding) {
    case "String":
    case "URI":
    case "Binary":
    case "Object":
      return "";
    case "Date":
    case "LocalDateTime":
      return new Date();
    case "LocalDate":
      return new Date().toISOString().split("T")[0];
    case "LocalTime":
      return new Date().toISOString().split("T")[1];
    case "UUID":
      return crypto.randomUUID();
    case "JSON":
      return {};
    default:
      return 0;
  }
}
