import { type WriteBytesResult, writeFeaturesToBytes } from "@geo/io";
import type { CoordinateReferenceSystem, Remarks } from "@geo/referencing";
import type { ExportSettings, Picture } from "../model/export.js";
import { covers, editsOf, type Selection } from "../model/recipe.js";
import { stemOf } from "../model/script.js";
import { make, select } from "./make-features.js";
import { parseMapCRS } from "./map-crs.js";
import { beginStep } from "./progress.js";
import { RemarkList } from "./remarks.js";

export interface Exported extends Remarks {
  /** The main file first. */
  readonly files: readonly File[];
  readonly count: number;
}

export async function exportLayer(layer: Selection, settings: ExportSettings): Promise<Exported> {
  const { extension, picture } = settings;
  const name = stemOf(layer.name) + extension;
  const crs = settings.crs === undefined ? undefined : parseMapCRS(settings.crs);
  const remarks = new RemarkList();
  const written = await (picture ? drawPicture(name, picture, crs) : writeData(name, layer, settings, crs, remarks));
  remarks.add(written);
  const files = Object.entries(written.files).map(([name, bytes]) => new File([bytes], name));
  return { files: files.reverse(), count: written.count, notes: remarks.notes, warnings: remarks.warnings };
}

async function writeData(
  name: string,
  layer: Selection,
  { clip, tolerance, lenient }: ExportSettings,
  reprojectTo: CoordinateReferenceSystem | undefined,
  { onTransform }: RemarkList,
): Promise<WriteBytesResult> {
  const features = await select(layer);
  const { overhang, preferredCRS } = (await make(layer.recipe)).writing ?? {};
  return writeFeaturesToBytes(features, name, {
    ...{ layer: stemOf(layer.name), reprojectTo, preferredCRS },
    // Moving the vertices can undo a repair.
    makeValid: editsOf(layer.recipe).some((edit) => edit.kind === "fix" && covers(edit, layer)),
    reprojection: { clip, overhang, tolerance, lenient, onTransform },
    onProgress: beginStep(`Writing ${layer.name}`, features.size()),
  });
}

async function drawPicture(
  name: string,
  { layers: requests, ...page }: Picture,
  projection: CoordinateReferenceSystem | undefined,
): Promise<WriteBytesResult> {
  const all = requests.map(async (request) => ({ ...request.style, features: await select(request) }));
  const [{ features, ...style }, ...layers] = await Promise.all(all);
  beginStep(`Drawing ${name}`);
  // The legend is the one that `geo map` draws.
  return writeFeaturesToBytes(features, name, { ...style, ...page, layers, projection, legend: "bar" });
}
