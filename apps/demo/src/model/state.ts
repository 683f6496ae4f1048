import type { Drawing, LayerRequest, Sheet } from "./drawing.js";

export interface Layer {
  readonly key: number;
  readonly request: LayerRequest;
  readonly drawing: Drawing;
  readonly isVisible: boolean;
  readonly tint: Tint;
  /** The key of a layer whose outlines are drawn again over this one. */
  readonly outlinedBy?: number;
}

/** The colours of a layer whose style gives it none. */
export interface Tint {
  readonly fill: string;
  readonly stroke: string;
}

/** The feature whose attributes are shown. */
export interface Picked {
  readonly layer: Layer;
  readonly position: number;
  readonly id: string;
  readonly attributes: readonly (readonly [name: string, value: string | null])[];
}

export interface State {
  readonly sheet?: Sheet;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  readonly selectedKey?: number;
  readonly picked?: Picked;
}

let state: State = { layers: [] };
const listeners: (() => void)[] = [];

export function getState(): State {
  return state;
}

export function setState(changes: Partial<State>): void {
  // A pick is a position in a drawing, so it goes when the layers change.
  state = { ...state, ...(changes.layers && { picked: undefined }), ...changes };
  for (const listener of listeners) listener();
}

/** Calls `show` with a part of the state, now and whenever that part is replaced. */
export function watch<Part>(select: (state: State) => Part, show: (part: Part) => void): void {
  let shown = select(state);
  show(shown);
  listeners.push(() => {
    const part = select(state);
    if (part === shown) return;
    shown = part;
    show(part);
  });
}

export function layerByKey(key: number | undefined): Layer | undefined {
  return state.layers.find((layer) => layer.key === key);
}

export function selectedLayer(): Layer | undefined {
  return layerByKey(state.selectedKey);
}

export function changeLayer(key: number, changes: Partial<Layer>): void {
  setState({ layers: state.layers.map((layer) => (layer.key === key ? { ...layer, ...changes } : layer)) });
}
