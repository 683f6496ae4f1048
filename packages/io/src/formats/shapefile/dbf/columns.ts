import { type AttributeDescriptor, convertValue, type SimpleFeature } from "@geo/feature";
import { type ColumnWriter, copyBytes, type FieldShape, type LossListener, writeAscii } from "./column-writer.js";
import { NumberColumn } from "./number-column.js";
import { TextColumn } from "./text-column.js";

/** The writer for an attribute. `warn` hears if the attribute's type is one that a .dbf lacks. */
export function createColumn(
  descriptor: AttributeDescriptor,
  onLoss: LossListener,
  warn: (problem: string) => void,
): ColumnWriter {
  const { binding, length } = descriptor;
  switch (binding) {
    case "String":
      return new TextColumn(length, String, onLoss);
    case "Integer":
    case "Long":
    case "Float":
    case "Double":
      return new NumberColumn(descriptor, onLoss);
    case "Boolean":
      return fixedColumn("L", "?", (value: unknown): string => (value ? "T" : "F"));
    case "LocalDate":
      return fixedColumn("D", "00000000", (value: unknown, feature: SimpleFeature): string => {
        if (/^\d{4}-\d\d-\d\d$/.test(value as string)) return (value as string).replaceAll("-", "");
        onLoss("dates outside the years 0 to 9999 were written as null", feature);
        return "";
      });
    default:
      warn(`a .dbf has no type for ${binding} values, so they were written as text`);
      return new TextColumn(undefined, binding === "JSON" ? JSON.stringify : toText, onLoss);
  }
}

/** A field of one width, which is that of its text for null. */
function fixedColumn(
  type: string,
  blank: string,
  print: (value: unknown, feature: SimpleFeature) => string,
): ColumnWriter {
  return {
    encode: (value: unknown, bytes: Uint8Array, start: number, feature: SimpleFeature): number =>
      writeAscii(print(value, feature), bytes, start),
    settle: (): FieldShape => ({ type, width: blank.length, decimals: 0 }),
    place(source: Uint8Array, start: number, end: number, row: Uint8Array, cell: number): void {
      if (start === end) writeAscii(blank, row, cell);
      else copyBytes(source, start, end, row, cell);
    },
  };
}

function toText(value: unknown): string {
  return convertValue(value, "String") as string;
}
