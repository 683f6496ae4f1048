import type { GridSettings, ReadingOptions, Selection } from "./recipe.js";

export interface GridCommand {
  /** For a POSIX shell. */
  readonly text: string;
  /** Layers that the command cannot read from their files, and expects as GeoPackages of their names. */
  readonly toExport: readonly string[];
}

type Flags = Record<string, unknown>;

/** The `geo grid` command that makes the same grid. */
export function gridCommand({ shape, size, orientation, mode, crs, bbox, mask, totals }: GridSettings): GridCommand {
  const toExport: string[] = [];
  // The command has one set of flags for reading text. It is the points', and then the mask shares only the encoding.
  const reading = textOptionsOf(totals?.points ?? mask);
  const maskReading = totals ? { encoding: reading.encoding } : reading;

  function locate(selection: Selection, given: ReadingOptions): Flags {
    const { name, recipe, filter } = selection;
    const where = filter || undefined;
    const isReadAlike = JSON.stringify(textOptionsOf(selection)) === JSON.stringify(given);
    if (recipe.kind === "file" && isReadAlike && recipe.set.options.format === undefined) {
      const layer = recipe.needsName ? recipe.typeName : undefined;
      return { file: recipe.fileName, layer, where, crs: recipe.set.options.crs };
    }
    toExport.push(name);
    return { file: `${name}.gpkg`, where };
  }

  const area = mask && locate(mask, maskReading);
  const points = totals && locate(totals.points, reading);
  const flags: Flags = {
    ...{ shape, size, orientation, crs, bbox },
    ...{ mask: area?.file, layer: area?.layer, where: area?.where, maskCrs: area?.crs, mode },
    ...{ points: points?.file, pointsLayer: points?.layer, pointsWhere: points?.where, pointsCrs: points?.crs },
    stat: totals?.field === undefined ? totals?.statistic : `${totals.statistic}:${totals.field}`,
    dropEmpty: totals?.dropEmpty,
    ...reading,
  };
  return { text: ["geo", "grid", "grid.gpkg", ...toWords(flags)].map(quote).join(" "), toExport };
}

function textOptionsOf(selection: Selection | undefined): ReadingOptions {
  if (selection?.recipe.kind !== "file") return {};
  const { crs: _crs, format: _format, ...text } = selection.recipe.set.options;
  return text;
}

function toWords(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}

/** Double quotes read better round CQL's single ones, and serve where nothing in the word is special inside them. */
function quote(word: string): string {
  if (/^[\w.,:/+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
