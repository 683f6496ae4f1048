// Builds files byte by byte from the formats' descriptions, to make what our writer never would.

const int32 = (value: number, isLittle = true) => {
  const bytes = Buffer.alloc(4);
  bytes[isLittle ? "writeInt32LE" : "writeInt32BE"](value);
  return bytes;
};
const doubles = (values: number[]) => Buffer.from(Float64Array.from(values).buffer);

/** The content of a record of lines, rings or patches. Each part is x, y, x, y and so on. */
export function multipart(type: number, parts: number[][], { partTypes = [], z = [], m = [] } = {}) {
  const starts = parts.map((_, i) => parts.slice(0, i).reduce((sum, part) => sum + part.length / 2, 0));
  const xy = parts.flat();
  const ordinates = [z, m].flatMap((values) => (values.length > 0 ? [0, 0, ...values] : []));
  const counts = [parts.length, xy.length / 2, ...starts, ...partTypes].map((value) => int32(value));
  return Buffer.concat([int32(type), doubles([0, 0, 0, 0]), ...counts, doubles([...xy, ...ordinates])]);
}

export function point(x: number, y: number) {
  return Buffer.concat([int32(1), doubles([x, y])]);
}

export function shapeFiles(type: number, contents: Buffer[]) {
  const withHeader = (blocks: Buffer[]) => {
    const file = Buffer.concat([Buffer.alloc(100), ...blocks]);
    file.writeInt32BE(9994, 0);
    file.writeInt32BE(file.length / 2, 24);
    file.writeInt32LE(1000, 28);
    file.writeInt32LE(type, 32);
    return file;
  };
  const records = contents.map((content, i) =>
    Buffer.concat([int32(i + 1, false), int32(content.length / 2, false), content]),
  );
  let position = 100;
  const entries = records.map(({ length }) => {
    position += length;
    return Buffer.concat([int32((position - length) / 2, false), int32((length - 8) / 2, false)]);
  });
  return { "a.shp": withHeader(records), "a.shx": withHeader(entries) };
}

/** Fields are written as "NAME C 10 0". A cell has a character for each byte, and is padded with spaces. */
export function dbfFile(fields: string[], rows: string[][], { ldid = 0, deleted = [] } = {}) {
  const specs = fields.map((field) => field.split(" "));
  const header = Buffer.alloc(32 * (fields.length + 1) + 1);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    specs.reduce((sum, spec) => sum + Number(spec[2]), 1),
    10,
  );
  header[29] = ldid;
  for (const [i, [name, type, width, decimals = 0]] of specs.entries()) {
    header.write(name.padEnd(11, "\0") + type, 32 * (i + 1), "latin1");
    header.set([Number(width) % 256, Number(decimals) + (Number(width) >> 8)], 32 * (i + 1) + 16);
  }
  header[header.length - 1] = 0x0d;
  const lines = rows.map(
    (row, i) => (deleted.includes(i) ? "*" : " ") + row.map((cell, j) => cell.padEnd(Number(specs[j][2]))).join(""),
  );
  return Buffer.concat([header, Buffer.from(lines.join(""), "latin1")]);
}
