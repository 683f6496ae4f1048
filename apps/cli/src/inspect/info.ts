import type { SimpleFeatureSource } from "@geo/feature";
import { identify } from "@geo/referencing";
import { Input } from "../files/input.js";
import { print, table } from "../terminal/report.js";
import type { InspectFlags } from "./commands.js";

interface LayerInfo {
  readonly name: string;
  readonly count: number;
  readonly geometry: string | null;
  readonly bounds: readonly number[] | null;
  readonly crs: { readonly id: string | null; readonly name: string; readonly wkt: string } | null;
  readonly fields: readonly { readonly name: string; readonly type: string }[];
}

export async function runInfo(file: string, flags: InspectFlags): Promise<void> {
  const layers = await Input.use(file, flags, (input) => input.sources().map(inspect));
  await print(flags.json ? `${JSON.stringify({ layers }, null, 2)}\n` : layers.map(describe).join("\n"));
}

function inspect(source: SimpleFeatureSource): LayerInfo {
  const { typeName, crs, geometryDescriptor, attributeDescriptors } = source.getSchema();
  const bounds = source.getBounds();
  return {
    name: typeName,
    count: source.getCount(),
    geometry: geometryDescriptor?.binding ?? null,
    bounds: bounds.isEmpty() ? null : bounds.toBBox(),
    crs: crs ? { id: identify(crs) ?? null, name: crs.name, wkt: crs.toWKT() } : null,
    fields: attributeDescriptors
      .filter((descriptor) => descriptor !== geometryDescriptor)
      .map(({ localName, binding }) => ({ name: localName, type: binding })),
  };
}

function describe({ name, count, geometry, bounds, crs, fields }: LayerInfo): string {
  const summary = table([
    ["Layer", name],
    ["Features", String(count)],
    ["Geometry", geometry ?? "none"],
    ["Bounds", bounds?.map((edge) => Number(edge.toPrecision(12))).join(", ")],
    ["CRS", crs ? [crs.id, crs.name].filter(Boolean).join(" ") : geometry ? "unknown" : undefined],
    ["Fields", String(fields.length)],
  ]);
  return (
    summary +
    table(
      fields.map((field) => [field.name, field.type]),
      "  ",
    )
  );
}
