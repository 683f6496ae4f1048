import type { SchemaElement, SchemaTree } from "hyparquet";
import { checkNesting } from "../../core/columnar/limits.js";
import { type Meaning, NESTED } from "../../core/columnar/stored-column.js";
import { timeMeaning } from "../../core/columnar/times.js";
import { decimalMeaning } from "../../core/columnar/values.js";

/** A column of plain values. A nested column is stored as several, with levels that say where each value belongs. */
export interface Leaf {
  /** Its place among the chunks of a row group. */
  readonly index: number;
  readonly path: readonly string[];
  readonly element: SchemaElement;
  readonly meaning: Meaning;
  /** The definition level of a value that is present. */
  readonly maxDefinition: number;
  /** For each list round it, the outermost first: the definition level from which that has an item. */
  readonly listDefinitions: readonly number[];
}

/** A column of the table. */
export interface Field {
  readonly tree: SchemaTree;
  readonly leaves: readonly Leaf[];
  readonly meaning: Meaning;
}

const SCALES: Readonly<Record<string, number>> = { MILLIS: 3, MICROS: 6, NANOS: 9 };

/** The columns that a footer's flat list of elements describes. */
export function fieldsOf(elements: readonly SchemaElement[]): Field[] {
  let [next, index] = [1, 0];
  function read(parent: readonly string[], definition: number, lists: readonly number[], leaves: Leaf[]): SchemaTree {
    checkNesting(parent.length);
    const stored = elements[next++];
    const { name, repetition_type: repetition, num_children: count = 0, logical_type: logical } = stored;
    if (typeof name !== "string") throw new RangeError(`element ${next} of the schema has no name`);
    // The assembler knows lists and maps by their older annotation.
    const isCollection = logical?.type === "LIST" || logical?.type === "MAP";
    const element = isCollection ? { ...stored, converted_type: logical.type } : stored;
    const path = [...parent, name];
    const maxDefinition = definition + (repetition === "REQUIRED" ? 0 : 1);
    const listDefinitions = repetition === "REPEATED" ? [...lists, maxDefinition] : lists;
    const children: SchemaTree[] = [];
    while (children.length < count) children.push(read(path, maxDefinition, listDefinitions, leaves));
    if (children.length === 0 && element.type !== undefined) {
      leaves.push({ index: index++, path, element, meaning: meaningOf(element), maxDefinition, listDefinitions });
    }
    return { element, path, children, count: 1 };
  }
  const fields: Field[] = [];
  for (let i = 0; i < (elements[0].num_children ?? 0); i++) {
    const leaves: Leaf[] = [];
    const tree = read([], 0, [], leaves);
    const isFlat = tree.children.length === 0 && tree.element.repetition_type !== "REPEATED";
    if (leaves.length > 0) fields.push({ tree, leaves, meaning: isFlat ? leaves[0].meaning : NESTED });
  }
  return fields;
}

export function isUnsigned({ converted_type: converted, logical_type: logical }: SchemaElement): boolean {
  return logical?.type === "INTEGER" ? !logical.isSigned : (converted?.startsWith("UINT") ?? false);
}

/** By the logical type, or else by the converted type that came before it. */
function meaningOf(element: SchemaElement): Meaning {
  const { type, logical_type: logical, converted_type: converted = "" } = element;
  const [name, unit] = logical ? [logical.type, "unit" in logical ? logical.unit : ""] : converted.split("_");
  if (name === "DECIMAL") {
    const { scale = 0, precision = 0 } = logical?.type === "DECIMAL" ? logical : element;
    return decimalMeaning(precision, scale);
  }
  if (type === "INT96") return timeMeaning("LocalDateTime", 9);
  if (type === "INT32" || type === "INT64") {
    if (name === "DATE") return timeMeaning("LocalDate");
    if (name === "TIME") return timeMeaning("LocalTime", SCALES[unit]);
    const isLocal = logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC;
    if (name === "TIMESTAMP") return timeMeaning(isLocal ? "LocalDateTime" : "Date", SCALES[unit]);
    if (type === "INT64") return { kind: "plain", binding: "Long", isWide: isUnsigned(element) };
    const bits = logical?.type === "INTEGER" ? logical.bitWidth : Number(unit ?? 32);
    return { kind: "plain", binding: isUnsigned(element) && bits === 32 ? "Long" : "Integer" };
  }
  if (type === "BOOLEAN") return { kind: "plain", binding: "Boolean" };
  if (type === "DOUBLE") return { kind: "plain", binding: "Double" };
  if (type === "FLOAT" || name === "FLOAT16") return { kind: "plain", binding: "Float" };
  if (name === "STRING" || name === "UTF8" || name === "ENUM") return { kind: "text", binding: "String" };
  if (name === "JSON") return { kind: "text", binding: "JSON" };
  if (name === "UUID" && element.type_length === 16) return { kind: "plain", binding: "UUID" };
  return { kind: "plain", binding: "Binary", isForeign: name === "INTERVAL" || name === "BSON" };
}
