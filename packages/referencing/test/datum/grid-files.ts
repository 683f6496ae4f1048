import { onTestFinished } from "vitest";
import { registerGrid, unregisterGrid } from "../../src/index.js";

// Writers of small grids with nodes a degree apart.

type Box = readonly [west: number, south: number, east: number, north: number];

export interface Subgrid {
  readonly name: string;
  readonly parent?: string;
  readonly box: Box;
  /** Arc-seconds east and north. */
  shift(longitude: number, latitude: number): [number, number];
}

export function useGrid(name: string, bytes: Uint8Array): void {
  registerGrid(name, bytes);
  onTestFinished(() => void unregisterGrid(name));
}

function nodes([west, south, east, north]: Box): [number, number][][] {
  const row = (y: number) => Array.from({ length: east - west + 1 }, (_, i): [number, number] => [west + i, y]);
  return Array.from({ length: north - south + 1 }, (_, j) => row(south + j));
}

function pack(type: "Int32" | "Float32" | "Float64", values: number[], little: boolean): Buffer {
  const size = type === "Float64" ? 8 : 4;
  const view = new DataView(new ArrayBuffer(size * values.length));
  for (const [i, value] of values.entries()) view[`set${type}`](size * i, value, little);
  return Buffer.from(view.buffer);
}

export function ntv2(subgrids: readonly Subgrid[], little = true): Buffer {
  const text = (label: string, value: string) => Buffer.from(label.padEnd(8) + value.padEnd(8));
  const whole = (label: string, value: number) =>
    Buffer.concat([Buffer.from(label.padEnd(8)), pack("Int32", [value, 0], little)]);
  const real = (label: string, value: number) =>
    Buffer.concat([Buffer.from(label.padEnd(8)), pack("Float64", [value], little)]);
  const parts = [
    whole("NUM_OREC", 11),
    whole("NUM_SREC", 11),
    whole("NUM_FILE", subgrids.length),
    text("GS_TYPE", "SECONDS"),
  ];
  parts.push(...["VERSION", "SYSTEM_F", "SYSTEM_T"].map((label) => text(label, "TEST")));
  parts.push(...["MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"].map((label) => real(label, 6378137)));
  for (const { name, parent = "NONE", box, shift } of subgrids) {
    const shifts = nodes(box).flatMap((row) => row.reverse().map((node) => shift(...node)));
    const extent = { S_LAT: box[1], N_LAT: box[3], E_LONG: -box[2], W_LONG: -box[0], LAT_INC: 1, LONG_INC: 1 };
    parts.push(text("SUB_NAME", name), text("PARENT", parent), text("CREATED", ""), text("UPDATED", ""));
    parts.push(
      ...Object.entries(extent).map(([label, degrees]) => real(label, 3600 * degrees)),
      whole("GS_COUNT", shifts.length),
    );
    parts.push(
      pack(
        "Float32",
        shifts.flatMap(([east, north]) => [north, -east, 0, 0]),
        little,
      ),
    );
  }
  return Buffer.concat([...parts, text("END", "")]);
}

export function gtx(box: Box, value: (longitude: number, latitude: number) => number): Buffer {
  const rows = nodes(box);
  return Buffer.concat([
    pack("Float64", [box[1], box[0], 1, 1], false),
    pack("Int32", [rows.length, rows[0].length], false),
    pack(
      "Float32",
      rows.flat().map((node) => value(...node)),
      false,
    ),
  ]);
}

/** The box must be at least 23 degrees wide, for the header to fit in a record. */
export function nadcon(box: Box, seconds: (longitude: number, latitude: number) => number): Buffer {
  const rows = nodes(box);
  const header = [
    Buffer.alloc(64),
    pack("Int32", [rows[0].length, rows.length, 1], true),
    pack("Float32", [box[0], 1, box[1], 1, 0], true),
  ];
  const records = rows.map((row) => pack("Float32", [0, ...row.map((node) => seconds(...node))], true));
  return Buffer.concat([Buffer.concat(header, records[0].length), ...records]);
}
