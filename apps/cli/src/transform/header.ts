import { type CoordinateReferenceSystem, getHorizontalCRS } from "@geo/referencing";
import { bare, splitCells } from "./cells.js";

/** Where a header says that the coordinates are. */
export interface Columns {
  readonly separator: string;
  /** Of x, y and perhaps z. */
  readonly indices: readonly number[];
}

const X = /^(x|easting|east)$/i;
const Y = /^(y|northing|north)$/i;
const LONGITUDE = /(^|[_ ])(lon|lng|long|longitude)$/i;
const LATITUDE = /(^|[_ ])(lat|latitude)$/i;
const Z = /^(z|h|height|alt|altitude|elevation)$/i;

/** The columns of a line that names a pair of coordinates. Where it names both kinds, the CRS's kind is taken. */
export function findColumns(line: string, crs: CoordinateReferenceSystem): Columns | undefined {
  const isGeographic = getHorizontalCRS(crs)?.kind === "geographic";
  const pairs = [
    [X, Y],
    [LONGITUDE, LATITUDE],
  ];
  for (const pair of isGeographic ? pairs.reverse() : pairs) {
    for (const separator of ["\t", ";", ",", " "]) {
      const names = splitCells(line, separator).map(bare);
      const [x, y, z] = [...pair, Z].map((pattern) => names.findIndex((name) => pattern.test(name)));
      if (x < 0 || y < 0) continue;
      if (z >= 0) return { separator, indices: [x, y, z] };
      // Heights go by many names, and follow the other two.
      return { separator, indices: crs.dimension === 3 ? [x, y, Math.max(x, y) + 1] : [x, y] };
    }
  }
  return undefined;
}
