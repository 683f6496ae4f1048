import { listFormats } from "@geo/io";
import { countOf } from "@geo/referencing/internal";
import type { ExportSettings } from "../model/export.js";
import { exportCommand } from "../model/export-command.js";
import { getState, type Layer, layerByKey, selectedLayer, watch } from "../model/state.js";
import { type ShowCommand, setUpCommandBox } from "../page/command-box.js";
import { element, find, onSubmit, setShown, tickIn, valueIn } from "../page/dom.js";
import { showMessage } from "../page/messages.js";
import { withLabels } from "../page/option-labels.js";
import { runFiltered } from "../work/typed-filters.js";
import { call } from "../work/worker-client.js";

const PICTURES = [".png", ".svg", ".html"];
/** These have one CRS. */
const FIXED = [".kml", ".kmz", ".gpx", ".pmtiles"];

const [format, crs] = ["format", "crs"].map((name) => find<HTMLSelectElement>(`export-${name}`));
const [curves, clip, title, others, graticule] = ["curves", "clip", "title", "others", "graticule"].map((name) =>
  find<HTMLInputElement>(`export-${name}`),
);

export function setUpExportPanel(): void {
  // A bare shapefile would be five downloads.
  const formats = listFormats().filter(({ canWrite, name }) => canWrite && name !== "shapefile");
  const options = formats.map(({ extensions, title }) => new Option(title, extensions[0]));
  format.append(
    element("optgroup", { label: "Data" }, ...options.filter(({ value }) => !PICTURES.includes(value))),
    element("optgroup", { label: "Maps" }, ...options.filter(({ value }) => PICTURES.includes(value))),
  );
  find("export-form").onchange = showRelevant;
  showRelevant();
  watch(selectedLayer, showLayer);
  const showCommand = setUpCommandBox(find("export-command"), find("export-notes"));
  onSubmit(find("export-form"), () => {
    const { selectedKey } = getState();
    runFiltered("Exporting", () => exportLayer(selectedKey, showCommand));
  });
}

function showLayer(layer: Layer | undefined): void {
  find<HTMLButtonElement>("export").disabled = layer === undefined;
  find("export").textContent = `Download ${layer?.request.name ?? ""}`;
  find("export-result").hidden = true;
  // A picture is fitted to a layer that is coloured or sized. Any other would be lost among the rest.
  others.checked = (layer?.request.style.colorBy ?? layer?.request.style.sizeBy) !== undefined;
}

function showRelevant(): void {
  const isPicture = PICTURES.includes(format.value);
  setShown(crs, !FIXED.includes(format.value));
  curves.disabled = valueIn(crs) !== "map";
  find("export-data").hidden = isPicture;
  find("export-picture").hidden = !isPicture;
  find("export-hint").textContent = isPicture
    ? "The selected layer is drawn in its style, with a legend. A web page holds every attribute."
    : "The selected layer is written with its filter and edits. GeoJSON is in WGS 84 unless you choose the map’s CRS.";
}

function readSettings(layer: Layer): ExportSettings {
  const { sheet, layers } = getState();
  const asked = valueIn(crs) === "map" ? sheet?.crs : valueIn(crs) === "own" ? undefined : valueIn(crs);
  const target = { extension: format.value, crs: layer.drawing.crs && asked };
  if (!PICTURES.includes(format.value)) {
    const tolerance = target.crs && tickIn(curves) && sheet?.tolerance;
    return { ...target, tolerance: tolerance || undefined, clip: tickIn(clip), lenient: tickIn(find("lenient")) };
  }
  const isDrawn = (other: Layer): boolean =>
    other === layer || (others.checked && other.isVisible && other.drawing.shapes.extent !== undefined);
  const drawn = layers.filter(isDrawn).map(({ request }) => request);
  return { ...target, picture: { layers: drawn, title: valueIn(title), graticule: tickIn(graticule) } };
}

async function exportLayer(key: number | undefined, showCommand: ShowCommand): Promise<void> {
  const layer = layerByKey(key);
  if (!layer) return;
  const settings = readSettings(layer);
  const { files, count, notes, warnings } = await call("exportLayer", layer.request, settings);
  for (const file of files) download(file);
  const written = settings.picture
    ? `a map of ${countOf(settings.picture.layers.length, "layer")}`
    : countOf(count, "feature");
  showMessage("note", [`Wrote ${written} to ${files.map(({ name }) => name).join(", ")}`, ...notes].join(". "));
  if (layer.drawing.needsCRS) showMessage("warning", "The layer has no CRS, so its coordinates are unchanged");
  for (const warning of warnings) showMessage("warning", withLabels(warning, find("export-form")));
  const command = exportCommand(layer.request, settings);
  find("export-result").hidden = command === undefined;
  if (command) showCommand(command);
}

function download(file: File): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
