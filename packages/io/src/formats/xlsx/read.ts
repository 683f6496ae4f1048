import { FreeNames } from "@geo/feature/internal";
import { readStoredCRS } from "../../core/binary/stored-crs.js";
import type { Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { checkTableOptions, type TableOptions } from "../../core/table/options.js";
import { CRS_PROPERTY } from "./package.js";
import { readSheet, type SheetLayer } from "./sheet-layer.js";
import { readWorkbook } from "./workbook.js";

interface OpenSheet extends SheetLayer {
  readonly isHidden: boolean;
  /** Gives its warnings, and from then on passes them straight on. */
  speak(): void;
}

/** Opens a workbook, with a layer for each sheet that is not blank. */
export async function openWorkbook(input: FormatInput, options: TableOptions & ReadContext): Promise<Dataset> {
  const file = input.file.name;
  const warn = (problem: string): void => input.warn(`${file}: ${problem}`);
  checkTableOptions(options, file);
  const workbook = await readWorkbook(input, options);
  const crs = options.crs ?? readStoredCRS({ wkt: workbook.properties.get(CRS_PROPERTY) }, warn);
  const free = new FreeNames([]);
  const sheets: OpenSheet[] = [];
  const unfit: FormatError[] = [];
  for (const sheet of workbook.sheets) {
    const name = free.take(sheet.name.trim() || input.baseName);
    const place = `${file}, sheet ${name}`;
    const held: string[] = [];
    let say = (message: string): void => void held.push(message);
    function speak(): void {
      say = input.warn;
      for (const message of held.splice(0)) say(message);
    }
    try {
      const context = { file: place, warn: (problem: string) => say(`${place}: ${problem}`) };
      const found = await readSheet(workbook, { ...sheet, name }, { ...options, crs }, context);
      if (found) sheets.push({ ...found, isHidden: sheet.isHidden, speak });
    } catch (error) {
      // Options that name columns are meant for the sheets that have them.
      if (!(error instanceof FormatError && error.code === "INVALID_OPTION")) throw error;
      unfit.push(error);
    }
  }
  if (sheets.length === 0) throw unfit.at(-1) ?? new FormatError("DAMAGED", "every sheet is empty", { file });
  for (const { message } of unfit) input.warn(`${message}; the sheet is left out`);

  const tables = sheets.filter(
    ({ isHidden, layer }) => !isHidden && layer.schema.attributeCount > 1 && layer.count?.(),
  );
  const listed = tables.length > 0 ? sheets.filter((sheet) => tables.includes(sheet) || isPlaces(sheet)) : sheets;
  const unlisted = sheets.filter((sheet) => !listed.includes(sheet)).map(({ layer }) => layer.schema.typeName);
  for (const { speak } of listed) speak();
  if (unlisted.length > 0)
    warn(`sheets that are hidden or hold no table are read only by name: ${unlisted.join(", ")}`);
  return {
    layers: sheets.map(({ layer, speak }) => ({
      ...layer,
      scan(hints) {
        speak();
        return layer.scan(hints);
      },
    })),
    unlisted,
    writeOptions: sheets[0].writeOptions,
    wouldLose: workbook.isOwn ? undefined : "the workbook's formulas, formats and other sheets",
    reopenOptions: { headerLine: undefined, skipLines: undefined, decimal: undefined, nullValues: undefined },
  };
}

/** Such as one column of WKT. */
function isPlaces({ isHidden, layer }: OpenSheet): boolean {
  return !isHidden && layer.schema.geometryDescriptor !== undefined;
}
