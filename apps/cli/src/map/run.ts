import { existsSync } from "node:fs";
import type { SimpleFeatureCollection } from "@geo/feature";
import { countOf, suggestName } from "@geo/referencing/internal";
import { readCRS } from "../crs/read-crs.js";
import { isDatabaseURL } from "../files/database-url.js";
import { Input } from "../files/input.js";
import { baseNameOf, formatExtensionOf } from "../files/names.js";
import { Output } from "../files/output.js";
import { naming, UsageError } from "../terminal/failure.js";
import type { MapFlags } from "./command.js";
import { type NamedSource, styleSources, unknownField } from "./layer-flags.js";

const FORMATS = ["svg", "png", "html", "htm", "pmtiles"];
const FLAG_NAMES = { projection: "--to-crs", extent: "--bbox" };

export async function runMap(path: string, paths: readonly string[], flags: MapFlags): Promise<void> {
  const format = (flags.toFormat ?? (path === "-" ? "svg" : formatExtensionOf(path).slice(1))).toLowerCase();
  if (!FORMATS.includes(format)) {
    const advice = suggestName(format, FORMATS) || "; the output comes first";
    throw new UsageError(`a map is .svg, .png, .html or .pmtiles, and ${flags.toFormat ?? path} is none${advice}`);
  }
  if (format === "pmtiles" && (flags.toCrs ?? flags.bbox) !== undefined) {
    throw new UsageError("tiles hold all of each layer, in Web Mercator, so they take neither --to-crs nor --bbox");
  }
  const projection = flags.toCrs?.toLowerCase() === "usa" ? "usa" : readCRS(flags.toCrs);
  const inputs: Input[] = [];
  try {
    const sources: NamedSource[] = [];
    for (const text of paths) {
      const [, file = text, layer] =
        (existsSync(text) || isDatabaseURL(text) ? undefined : /^(.+)#([^#]+)$/.exec(text)) ?? [];
      const input = await Input.open(file, { ...flags, layer, fromCrs: undefined, mayLackCells: true });
      inputs.push(input);
      for (const features of input.layers()) {
        const source = features.synchronous ?? (await features.collect());
        const own = layer === undefined && !isDatabaseURL(file) ? [baseNameOf(file)] : [];
        sources.push({ source, names: [source.schema.typeName, ...own, String(sources.length + 1)] });
      }
    }
    const codes = flags.fromCells?.field;
    if (codes !== undefined && sources.every(({ source }) => source.schema.indexOf(codes) < 0))
      throw unknownField("fromCells", codes, sources);
    const [{ features, ...style }, ...layers] = await naming({}, () => styleSources(sources, flags));
    const { title, subtitle, caption, graticule, width, height, scale, minZoom, maxZoom, overwrite } = flags;
    const output = new Output(path, {
      ...{ title, subtitle, caption, graticule, width, height, scale, minZoom, maxZoom, overwrite, ...style },
      ...{
        toFormat: format,
        toLayer: sources[0].names[0],
        legend: flags.legend ?? (format === "pmtiles" ? undefined : "bar"),
      },
    });
    await output.check(inputs.flatMap(({ files }) => files));
    await output.write(features as SimpleFeatureCollection, {
      ...{ layers, projection, extent: flags.bbox },
      ...{ noun: "feature", summary: `a map of ${countOf(sources.length, "layer")}`, flagNames: FLAG_NAMES },
    });
  } finally {
    for (const input of inputs) input.close();
  }
}
