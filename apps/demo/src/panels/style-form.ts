import { type ClassMethod, type LayerStyle, listPalettes } from "@geo/render";
import type { Field } from "../model/drawing.js";
import { type Layer, selectedLayer, watch } from "../model/state.js";
import { element, find, setOptions, setShown, tickIn, valueIn } from "../page/dom.js";
import { showMessage } from "../page/messages.js";
import { withLabels } from "../page/option-labels.js";
import { reviseLayer } from "../work/layers.js";
import { runTask } from "../work/tasks.js";

const PALETTE_KINDS = { sequential: "Sequential", diverging: "Diverging", categorical: "For categories" };

const form = find("style-form");
const [colorBy, sizeBy, label, method, classes, palette] = [
  ...["color-by", "size-by", "label-by", "style-method", "style-count", "style-palette"],
].map((id) => find<HTMLSelectElement>(id));
const [color, reverse] = ["style-color", "style-reverse"].map((id) => find<HTMLInputElement>(id));

/** The selected layer's colours, sizes and labels. */
export function setUpStyleForm(): void {
  const counts = Array.from({ length: 11 }, (_, i) => new Option(`Up to ${i + 2}`, String(i + 2)));
  classes.append(new Option("Automatic", ""), ...counts);
  palette.append(new Option("Automatic", ""));
  for (const [kind, label] of Object.entries(PALETTE_KINDS)) {
    const names = listPalettes().filter((each) => each.kind === kind);
    palette.append(element("optgroup", { label }, ...names.map(({ name }) => new Option(name, name))));
  }
  watch(selectedLayer, (layer) => layer && show(layer));
  form.onchange = ({ target }): void => {
    const layer = selectedLayer();
    if (!layer) return;
    const style = read(layer, target);
    runTask("Styling", () => reviseLayer(layer.key, () => ({ style })), refuse);
  };
}

function read({ request, drawing }: Layer, changed: EventTarget | null): LayerStyle {
  const marks = { colorBy: valueIn(colorBy), sizeBy: valueIn(sizeBy), label: valueIn(label) };
  if (marks.colorBy === undefined) {
    const paint = drawing.dimension === 1 ? "stroke" : "fill";
    return { ...marks, [paint]: changed === color ? color.value : request.style[paint] };
  }
  const isNumeric = drawing.fields.some(({ name, isNumeric }) => isNumeric && name === marks.colorBy);
  const count = valueIn(classes);
  const breaks = isNumeric && { method: valueIn<ClassMethod>(method), classes: count ? Number(count) : undefined };
  return { ...marks, ...breaks, palette: valueIn(palette), reverse: tickIn(reverse) };
}

/** The form goes back to the style that the layer still has. */
function refuse({ message }: Error): void {
  showMessage("error", withLabels(message, form));
  const layer = selectedLayer();
  if (layer) show(layer);
}

function show({ request: { style }, drawing: { fields, dimension }, tint }: Layer): void {
  const offer = (select: HTMLSelectElement, none: string, some: readonly Field[], chosen: string | undefined): void => {
    setOptions(select, [["", none], ...some.map(({ name }) => [name, name] as const)]);
    select.value = chosen ?? "";
  };
  const numbers = fields.filter(({ isNumeric }) => isNumeric);
  form.hidden = dimension === undefined;
  offer(colorBy, "One colour", fields, style.colorBy);
  offer(sizeBy, "One size", numbers, style.sizeBy);
  offer(label, "None", fields, style.label);
  setShown(color, style.colorBy === undefined);
  color.value = (dimension === 1 ? (style.stroke ?? tint.stroke) : (style.fill ?? tint.fill)).slice(0, 7);
  find("style-classes").hidden = style.colorBy === undefined;
  method.disabled = classes.disabled = !numbers.some(({ name }) => name === style.colorBy);
  method.value = style.method ?? "";
  classes.value = String(style.classes ?? "");
  palette.value = String(style.palette ?? "");
  reverse.checked = style.reverse ?? false;
}
