import { type Layer, layerByKey } from "../model/state.js";
import { setOptions } from "./dom.js";

type Choice = readonly [value: string, label: string];

/** A list of layers. It never goes from the layer that was chosen to another that was there already. */
export class LayerChoice {
  readonly select: HTMLSelectElement;
  readonly #isLikely: (layer: Layer) => boolean;
  /** Whether nothing is chosen yet, or what was chosen has gone. */
  #isVacant = true;

  /** While the list is vacant, a new layer that is likely is chosen as it arrives. */
  constructor(select: HTMLSelectElement, isLikely: (layer: Layer) => boolean) {
    this.select = select;
    this.#isLikely = isLikely;
    select.addEventListener("input", () => this.choose(select.value));
  }

  get layer(): Layer | undefined {
    return this.select.disabled ? undefined : layerByKey(Number(this.select.value));
  }

  choose(value: string | number): void {
    this.select.value = String(value);
    this.#isVacant = false;
  }

  /** A vacant list shows `vacancy`, one of the other choices, or else asks for a layer. */
  offer(layers: readonly Layer[], others: readonly Choice[] = [], vacancy: string = ""): void {
    const { select } = this;
    const before = Array.from(select.options, ({ value }) => value);
    const choices = [...layers.map(({ key, request }): Choice => [String(key), request.name]), ...others];
    if (!choices.some(([value]) => value === select.value)) this.#isVacant = true;
    const arrival = layers.find((layer) => !before.includes(String(layer.key)) && this.#isLikely(layer));
    const isAsking = this.#isVacant && !arrival && vacancy === "";
    setOptions(select, isAsking ? [["", "Choose…"], ...choices] : choices);
    if (this.#isVacant && arrival) this.choose(arrival.key);
    else if (this.#isVacant) select.value = vacancy;
  }
}
