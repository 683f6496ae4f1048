import type { AsyncFeatureSource, SimpleFeature } from "@geo/feature";
import { toJsonText } from "@geo/feature/internal";
import { toWKT } from "@geo/geometry";
import { FormatError } from "@geo/io";
import { identify } from "@geo/referencing";
import { Input } from "../files/input.js";
import { print, table } from "../terminal/report.js";
import type { InfoFlags } from "./commands.js";
import { type FieldRange, findRanges } from "./field-ranges.js";

interface FieldInfo extends Partial<FieldRange> {
  readonly name: string;
  readonly type: string;
}

interface Row {
  readonly id: string;
  /** As WKT. */
  readonly geometry: string | null;
  readonly properties: Readonly<Record<string, unknown>>;
}

interface LayerInfo {
  readonly name: string;
  readonly count: number;
  readonly geometry: string | null;
  readonly bounds: readonly number[] | null;
  readonly crs: { readonly id: string | null; readonly name: string; readonly wkt: string } | null;
  readonly fields: readonly FieldInfo[];
  readonly rows?: readonly Row[];
}

/** In a table, a longer value is cut. */
const MAX_CELL = 40;

export async function runInfo(file: string, flags: InfoFlags): Promise<void> {
  const layers: LayerInfo[] = [];
  let damage: FormatError | undefined;
  await Input.use(file, flags, async (input) => {
    for (const read of input.layerReaders()) {
      try {
        layers.push(await inspect(read(), flags));
      } catch (error) {
        if (!(error instanceof FormatError && error.code === "DAMAGED")) throw error;
        damage ??= error;
      }
    }
    // The sound layers are shown, and the command still fails.
    if (layers.length > 0) await print(report(layers, flags));
    if (damage) throw damage;
  });
}

function report(layers: readonly LayerInfo[], flags: InfoFlags): string {
  return flags.json
    ? `${JSON.stringify({ layers }, toPlain, 2)}\n`
    : layers.map((each) => describe(each, flags)).join("\n");
}

async function inspect(source: AsyncFeatureSource, flags: InfoFlags): Promise<LayerInfo> {
  const { typeName, crs, geometryDescriptor, attributeDescriptors } = source.schema;
  const fields = attributeDescriptors.filter((descriptor) => descriptor !== geometryDescriptor);
  const names = fields.map(({ localName }) => localName);
  const bounds = await source.getBounds();
  const ranges = flags.stats ? await findRanges(source, names) : [];
  const first = flags.rows === undefined ? undefined : await source.getFeatures({ maxFeatures: flags.rows }).collect();
  return {
    name: typeName,
    count: await source.getCount(),
    geometry: geometryDescriptor?.binding ?? null,
    bounds: bounds.isEmpty() ? null : bounds.toBBox(),
    crs: crs ? { id: identify(crs) ?? null, name: crs.name, wkt: crs.toWKT() } : null,
    fields: fields.map(({ localName, binding }, i) => ({ name: localName, type: binding, ...ranges[i] })),
    rows: first && Array.from(first, (feature) => rowOf(feature, names)),
  };
}

function rowOf(feature: SimpleFeature, names: readonly string[]): Row {
  const geometry = feature.getDefaultGeometry();
  const properties = Object.fromEntries(names.map((name) => [name, feature.getAttribute(name)]));
  return { id: feature.id, geometry: geometry ? toWKT(geometry) : null, properties };
}

/** What JSON has no form for is text. So is an integer that its readers would round. */
function toPlain(_: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  return value instanceof Uint8Array ? JSON.parse(toJsonText(value)) : value;
}

function describe({ name, count, geometry, bounds, crs, fields, rows }: LayerInfo, { stats }: InfoFlags): string {
  const summary = table([
    ["Layer", name],
    ["Features", String(count)],
    ["Geometry", geometry ?? "none"],
    ["Bounds", bounds?.map((edge) => Number(edge.toPrecision(12))).join(", ")],
    ["CRS", crs ? [crs.id, crs.name].filter(Boolean).join(" ") : geometry ? "unknown" : undefined],
    ["Fields", String(fields.length)],
  ]);
  const lines = fields.map(({ name, type, nulls, min, max }) => [
    name,
    type,
    ...(stats ? [nulls, min, max].map(cellOf) : []),
  ]);
  const heading = stats && fields.length > 0 ? [["Name", "Type", "Nulls", "Min", "Max"]] : [];
  const text = summary + table([...heading, ...lines], "  ");
  if (rows === undefined) return text;
  const names = fields.map((field) => field.name);
  const cells = rows.map((row) => [row.id, ...names.map((each) => row.properties[each]), row.geometry].map(cellOf));
  return `${text}Rows\n${table([["id", ...names, geometry ? "geometry" : ""], ...cells], "  ")}`;
}

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  const text = typeof value === "object" ? toJsonText(value).replace(/^"(.*)"$/, "$1") : String(value);
  return text.length > MAX_CELL ? `${text.slice(0, MAX_CELL - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
