import { AsyncFeatureSource, type SimpleFeatureCollection } from "@geo/feature";
import { GeoError } from "@geo/referencing";
import { listNames, suggestName } from "@geo/referencing/internal";
import type { LayerStyle, MapLayer } from "@geo/render";
import { readCRS } from "../crs/read-crs.js";
import { STYLE_FLAGS } from "../flags/picture.js";
import { UsageError } from "../terminal/failure.js";
import type { LayerFlags, MapFlags } from "./command.js";

/** A layer, and the names by which a flag may mean it. */
export interface NamedSource {
  readonly names: readonly string[];
  readonly source: SimpleFeatureCollection;
}

type Texts = Partial<Record<keyof LayerFlags, string>>;

const FIELD_FLAGS = ["colorBy", "sizeBy", "label"] as const;
const FREE_TEXT: readonly (keyof LayerFlags)[] = ["unit", "legendTitle", "sizeTitle", "fromCrs"];

/** Hands each flag to the layers that it is meant for. */
export function styleSources(sources: readonly NamedSource[], flags: MapFlags): MapLayer[] {
  const texts: Texts[] = sources.map(() => ({}));
  const all = [...sources.keys()];
  function assign(flag: keyof LayerFlags, usual: (text: string) => number[]): void {
    for (const text of flags[flag] ?? []) {
      const prefix = text.slice(0, Math.max(text.indexOf(":"), 0));
      const named = all.filter((i) => prefix !== "" && sources[i].names.includes(prefix));
      if (named.length === 0) checkLayerName(flag, prefix, sources);
      if (named.length > 0) for (const i of named) texts[i][flag] = text.slice(prefix.length + 1).trim();
      else for (const i of usual(text)) texts[i][flag] ??= text;
    }
  }

  for (const flag of FIELD_FLAGS) {
    assign(flag, (field) => {
      const having = all.filter((i) => sources[i].source.schema.indexOf(field) >= 0);
      if (having.length === 0) throw unknownField(flag, field, sources);
      return flag === "colorBy" ? having.slice(0, 1) : having.slice(-1);
    });
  }
  const [colored, sized] = (["colorBy", "sizeBy"] as const).map((flag) =>
    all.filter((i) => texts[i][flag] !== undefined),
  );
  const firstOf = (...choices: number[][]): number[] => choices.find(({ length }) => length > 0) ?? all.slice(-1);
  for (const [flag] of [...STYLE_FLAGS, ["where"] as const]) {
    if (flag === "reverse" || FIELD_FLAGS.some((name) => name === flag)) continue;
    assign(flag, () => (flag === "sizeTitle" || flag === "radius" ? firstOf(sized) : firstOf(colored, sized)));
  }
  assign("fromCrs", () => {
    const lacking = all.filter((i) => all.length === 1 || !sources[i].source.schema.crs);
    if (lacking.length > 0) return lacking;
    throw new UsageError("every layer states its CRS; to correct one, give --from-crs LAYER:CRS");
  });

  return sources.map(({ source }, i) => ({
    ...parseStyle(texts[i]),
    reverse: colored.includes(i) ? flags.reverse : undefined,
    features: new AsyncFeatureSource(source).getFeatures({
      filter: texts[i].where,
      assumeCRS: readCRS(texts[i].fromCrs),
    }).synchronous as SimpleFeatureCollection,
  }));
}

/** A colon may be part of a value, so only what is nearly a layer's name is refused, and never in free text. */
function checkLayerName(flag: keyof LayerFlags, prefix: string, sources: readonly NamedSource[]): void {
  if (FREE_TEXT.includes(flag) || !/^[\p{L}\p{N}_.-]+$/u.test(prefix)) return;
  const fields = sources.flatMap(({ source }) => source.schema.attributeDescriptors);
  if (fields.some(({ localName }) => localName.startsWith(`${prefix}:`))) return;
  const nearest = suggestName(
    prefix,
    sources.flatMap(({ names }) => names),
  );
  if (nearest) throw new UsageError(`the "${flag}" option names "${prefix}", which is no layer${nearest}`);
}

function parseStyle(texts: Texts): LayerStyle {
  const entries = STYLE_FLAGS.flatMap(([name, spelling, , parse = String]) => {
    const text = name === "reverse" ? undefined : texts[name];
    try {
      return text === undefined ? [] : [[name, parse(text)]];
    } catch (error) {
      throw new UsageError(`option '${spelling}' argument '${text}' is invalid. ${(error as Error).message}`);
    }
  });
  return Object.fromEntries(entries);
}

export function unknownField(flag: string, field: string, sources: readonly NamedSource[]): Error {
  const fields = sources.map(({ source: { schema } }) =>
    schema.attributeDescriptors.filter((_, i) => i !== schema.geometryIndex).map(({ localName }) => localName),
  );
  const known = sources.map(({ source }, i) => `${source.schema.typeName} has ${listNames(fields[i])}`);
  return new GeoError(
    "INVALID_OPTION",
    `the "${flag}" option names "${field}", which is a field of no layer; ${known.join("; ")}${suggestName(field, fields.flat())}`,
  );
}
