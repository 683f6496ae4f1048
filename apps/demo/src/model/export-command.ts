import type { LayerRequest } from "./drawing.js";
import type { ExportSettings, Picture } from "./export.js";
import { covers, editsOf, originOf, type Selection } from "./recipe.js";
import { asPath, type Command, Script, stemOf } from "./script.js";
import type { Flags } from "./shell.js";
import { sharedOptionsOf } from "./steps.js";

/** The command that writes the same file as an export, unless the layer's edits have no flags. */
export function exportCommand(layer: LayerRequest, settings: ExportSettings): Command | undefined {
  return settings.picture ? mapCommand(layer, settings, settings.picture) : dataCommand(layer, settings);
}

function dataCommand(layer: Selection, settings: ExportSettings): Command | undefined {
  const { extension, crs, tolerance, clip, lenient } = settings;
  const edits = editFlags(layer);
  if (!edits) return undefined;
  const origin = originOf(layer.recipe);
  const script = new Script([{ ...layer, recipe: origin }]);
  const stem = stemOf(layer.name);
  const output = script.freeName(stem, extension);
  const writing = { toCrs: crs, toLayer: output === stem + extension ? undefined : stem };
  if (origin.kind === "file") {
    const { crs: fromCrs, format: fromFormat, ...reading } = origin.set.options;
    const input = { layer: origin.needsName ? origin.typeName : undefined, fromCrs, fromFormat, ...reading };
    const steps = { where: layer.filter || undefined, ...edits, tolerance, clip };
    script.add(["convert", asPath(origin.fileName), output], input, steps, writing, { lenient });
  } else if (origin === layer.recipe && layer.filter === "" && tolerance === undefined && !clip) {
    script.make(origin, output, { ...writing, ...(lenient && { lenient }) });
  } else {
    const { file, where } = script.locate({ ...layer, recipe: origin }, {});
    script.add(["convert", file, output], { where, ...edits, tolerance, clip }, writing, { lenient });
  }
  return script.finish();
}

/** The command repairs and then simplifies, once each, and all the features that it writes. */
function editFlags(layer: Selection): Flags | undefined {
  const edits = editsOf(layer.recipe);
  const kinds = edits.map(({ kind }) => kind).join(" ");
  if (!/^(fix ?)*(simplify)?$/.test(kinds) || !edits.every((edit) => covers(edit, layer))) return undefined;
  return { makeValid: kinds.includes("fix"), simplify: edits.find((edit) => edit.kind === "simplify")?.tolerance };
}

function mapCommand({ name }: Selection, { extension, crs }: ExportSettings, picture: Picture): Command {
  const { layers, title, graticule } = picture;
  const script = new Script(layers);
  const output = script.freeName(stemOf(name), extension);
  const reading = Object.assign({}, ...layers.map(sharedOptionsOf));
  const places = layers.map((layer) => script.locate(layer, reading));
  const styles = layers.map(({ style: { reverse: _, ...style } }, i) => {
    const own = Object.entries({ where: places[i].where, fromCrs: places[i].crs, ...style });
    const given = own.filter(([, value]) => value !== undefined);
    const prefix = (value: unknown): string => (layers.length > 1 || String(value).includes(":") ? `${i + 1}:` : "");
    return Object.fromEntries(given.map(([flag, value]) => [flag, prefix(value) + value]));
  });
  const colored = layers.filter(({ style }) => style.colorBy !== undefined);
  const reverse = colored.some(({ style }) => style.reverse);
  const files = places.map(({ file, layer }) => (layer === undefined ? file : `${file}#${layer}`));
  script.add(["map", output, ...files], ...styles, { reverse, title, graticule, toCrs: crs, ...reading });
  const isMixed = reverse && colored.some(({ style }) => !style.reverse);
  return { ...script.finish(), caveat: isMixed ? "The command reverses the colours of every layer" : undefined };
}
