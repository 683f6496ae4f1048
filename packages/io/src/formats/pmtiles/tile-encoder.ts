import { GeometryEncoder } from "./geometry-encoder.js";
import { Message } from "./message.js";
import type { Pieces } from "./pieces.js";
import type { TileLayer } from "./tile-layer.js";
import { EXTENT, type Tile } from "./world.js";
import type { ZoomRange } from "./zooms.js";

/** Writes tiles by version 2.1 of the Mapbox Vector Tile specification, whose vector_tile.proto has the field numbers. */
export class TileEncoder {
  /** For each feature, a bit for each zoom at which some tile has it. */
  readonly shown: Uint32Array;
  readonly #pieces: Pieces;
  readonly #layers: readonly TileLayer[];
  readonly #zooms: ZoomRange;
  readonly #makeValid: boolean;
  readonly #tile = new Message();
  readonly #layer = new Message();
  readonly #feature = new Message();
  readonly #tags = new Message();
  /** The cells whose values the layer of this tile has, and their places by their hashes. */
  readonly #cells: number[] = [];
  readonly #places = new Map<number, number>();

  constructor(pieces: Pieces, layers: readonly TileLayer[], zooms: ZoomRange, makeValid: boolean) {
    this.#makeValid = makeValid;
    this.#pieces = pieces;
    this.#layers = layers;
    this.#zooms = zooms;
    this.shown = new Uint32Array(layers.reduce((sum, { count }) => sum + count, 0));
  }

  /** `members` are pieces in the order of their features. The bytes are valid until the next call. */
  encode(tile: Tile, members: Uint32Array): Uint8Array {
    const { features, types } = this.#pieces;
    const geometry = new GeometryEncoder(this.#pieces, tile, this.#zooms, this.#makeValid);
    const [message, feature] = [this.#layer, this.#feature];
    this.#tile.length = 0;
    let next = 0;
    for (const layer of this.#layers) {
      message.length = 0;
      message.text(1, layer.name);
      const emptyLength = message.length;
      this.#cells.length = 0;
      this.#places.clear();
      geometry.taken.clear();
      for (; next < members.length && features.items[members[next]] < layer.first + layer.count; next++) {
        const piece = members[next];
        if (!geometry.encode(piece)) continue;
        const row = features.items[piece] - layer.first;
        this.shown[features.items[piece]] |= 1 << tile.zoom;
        feature.length = 0;
        feature.number(1, row + 1);
        if (this.#tag(layer, row).length > 0) feature.nested(2, this.#tags);
        feature.number(3, types.items[piece]);
        feature.nested(4, geometry.commands);
        message.nested(2, feature);
      }
      if (message.length === emptyLength) continue;
      for (const { name } of layer.fields) message.text(3, name);
      for (const cell of this.#cells)
        message.bytes(4, layer.values.items, layer.ends.items[cell], layer.ends.items[cell + 1]);
      message.number(5, EXTENT);
      message.number(15, 2);
      this.#tile.nested(3, message);
    }
    return this.#tile.view();
  }

  #tag({ fields, values: { items: bytes }, ends: { items: ends } }: TileLayer, row: number): Message {
    const tags = this.#tags;
    tags.length = 0;
    for (let field = 0, cell = row * fields.length; field < fields.length; field++, cell++) {
      if (ends[cell] === ends[cell + 1]) continue;
      let hash = hashOf(bytes, ends[cell], ends[cell + 1]);
      let place = this.#places.get(hash);
      while (place !== undefined && !isSame(bytes, ends, this.#cells[place], cell)) place = this.#places.get(++hash);
      if (place === undefined) {
        place = this.#cells.push(cell) - 1;
        this.#places.set(hash, place);
      }
      tags.varint(field);
      tags.varint(place);
    }
    return tags;
  }
}

/** FNV-1a, cut to the bits that a Map takes quickest. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash >>> 3;
}

function isSame(bytes: Uint8Array, ends: Uint32Array, a: number, b: number): boolean {
  const length = ends[a + 1] - ends[a];
  if (length !== ends[b + 1] - ends[b]) return false;
  for (let i = 0; i < length; i++) if (bytes[ends[a] + i] !== bytes[ends[b] + i]) return false;
  return true;
}
