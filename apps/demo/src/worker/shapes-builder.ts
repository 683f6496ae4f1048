import { type Geometry, getDimension } from "@geo/feature";
import { ReferencedEnvelope } from "@geo/referencing";
import type { Shapes } from "../model/drawing.js";

/** Packs geometries for drawing. */
export class ShapesBuilder {
  readonly #xy: number[] = [];
  readonly #paths: number[] = [0];
  readonly #starts: number[] = [0];
  readonly #dimensions: number[] = [];
  readonly #boxes: number[] = [];
  readonly #owners: number[] = [];
  #bounds = ReferencedEnvelope.empty();

  get vertexCount(): number {
    return this.#xy.length / 2;
  }

  add(geometry: Geometry, owner: number = 0): this {
    if (geometry.type === "GeometryCollection") {
      for (const member of geometry.geometries) this.add(member, owner);
      return this;
    }
    const bounds = geometry.getBounds();
    if (bounds.isEmpty()) return this;
    const { flatCoordinates: flat, stride } = geometry;
    let i = 0;
    for (const end of "ends" in geometry ? geometry.ends : [flat.length]) {
      for (; i < end; i += stride) this.#xy.push(flat[i], flat[i + 1]);
      this.#paths.push(this.#xy.length);
    }
    this.#starts.push(this.#paths.length - 1);
    this.#dimensions.push(getDimension(geometry));
    this.#boxes.push(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
    this.#owners.push(owner);
    this.#bounds = this.#bounds.union(bounds);
    return this;
  }

  build(): Shapes {
    return {
      xy: new Float64Array(this.#xy),
      paths: new Uint32Array(this.#paths),
      starts: new Uint32Array(this.#starts),
      dimensions: new Uint8Array(this.#dimensions),
      boxes: new Float64Array(this.#boxes),
      owners: new Uint32Array(this.#owners),
      extent: this.#bounds.isEmpty() ? undefined : this.#bounds.toBBox(),
    };
  }
}
