import { createPacer, type GeometryBinding, type SimpleFeature, type TaskOptions } from "@geo/feature";
import { type FeatureBatch, type GeometryColumn, geometryAt, ROW_TYPES } from "@geo/feature/batch";
import { GeometryColumnBuilder, layoutAt } from "@geo/feature/internal";
import { type Geometry, getParts, type Layout, MultiLineString, MultiPoint, MultiPolygon } from "@geo/geometry";
import { columnOf, vertexCountAt } from "../../../core/binary/geometry-rows.js";
import type { FormatOutput } from "../../../core/format.js";
import { FormatError } from "../../../core/format-error.js";
import { ByteSink } from "../../../core/storage/byte-sink.js";
import type { ByteSource } from "../../../core/storage/byte-source.js";
import { Losses } from "../../../core/write/losses.js";
import { checkFileSize } from "../file-size.js";
import type { ShpFile } from "./record-index.js";
import { ShapeEncoder } from "./shape-encoder.js";
import { ShapeReader } from "./shape-reader.js";
import { bindingOf, familyFor, MULTIPOINT, NULL_SHAPE, POINT, POLYLINE, WITH_M, WITH_Z } from "./shape-type.js";

/** How many records and vertices are laid out again at a time. */
const RUN_SIZE = 1 << 12;

/**
 * Writes a .shp and its .shx. All shapes of a file have one type, which widens as they come: to Z, to M, from points
 * to multipoints. If it widens late, the records are laid out again at the end.
 */
export class ShpWriter {
  readonly #output: FormatOutput;
  readonly #shx: ByteSink;
  readonly #losses = new Losses();
  #encoder: ShapeEncoder;
  #family: number;
  #hasZ = false;
  #hasM = false;
  #shapes = 0;
  #flatShapes = 0;
  #hasWidenedLate = false;

  constructor(output: FormatOutput, binding: GeometryBinding = "Geometry") {
    this.#output = output;
    this.#shx = output.sibling(".shx");
    this.#encoder = new ShapeEncoder(output.file, this.#shx);
    this.#family = familyFor(binding);
  }

  get #type(): number {
    return this.#family + (this.#hasZ ? WITH_Z : this.#hasM ? WITH_M : 0);
  }

  writeBatch(batch: FeatureBatch): void {
    const column = batch.schema.geometryDescriptor && batch.geometries();
    const featureAt = batch.cursor([]);
    for (let row = 0; row < batch.length; row++) {
      if (!column || column.types[row] === 0) this.#encoder.addNull();
      else if (isWhole(column, row)) this.#add(column, row, featureAt(row));
      else this.#addUntidy(geometryAt(column, row) as Geometry, featureAt(row));
      checkFileSize(this.#encoder.size, this.#output.name, ".shp");
    }
  }

  /** Completes both files, and gives them back to read. */
  async finish(options: TaskOptions): Promise<ShpFile> {
    if (this.#hasWidenedLate) await this.#layOutAgain(options);
    this.#encoder.finish(this.#type);
    this.#losses.report(this.#output);
    if (this.#hasZ && this.#flatShapes > 0) {
      this.#output.warn(`${this.#output.name}: ${this.#flatShapes} of the geometries had no Z, and were given 0`);
    }
    return this.#asFile(this.#output.file.toSource(), this.#shx.toSource());
  }

  #add(column: GeometryColumn, row: number, feature: SimpleFeature): void {
    this.#widenFor(ROW_TYPES[column.types[row]] as GeometryBinding, layoutAt(column, row), feature);
    if (!this.#encoder.add(column, row, this.#type, this.#hasM)) {
      throw this.#cannotHold("it has a coordinate that is not a finite number", feature);
    }
  }

  /** Adds a collection, or a geometry that is empty or has an empty part. */
  #addUntidy(geometry: Geometry, feature: SimpleFeature): void {
    if (geometry.isEmpty()) {
      this.#losses.add("empty geometries were written as null", feature);
      this.#encoder.addNull();
    } else this.#add(columnOf([this.#merge(geometry, feature)]), 0, feature);
  }

  #widenFor(type: GeometryBinding, layout: Layout, feature: SimpleFeature): void {
    const family = familyFor(type);
    const hasZ = layout === "XYZ" || layout === "XYZM";
    const hasM = layout === "XYM" || layout === "XYZM";
    let widens = (hasZ && !this.#hasZ) || (hasM && !this.#hasM);
    if (family !== this.#family && !(family === POINT && this.#family === MULTIPOINT)) {
      if (this.#family !== NULL_SHAPE && !(family === MULTIPOINT && this.#family === POINT)) {
        const others = bindingOf(this.#family).replace("Multi", "");
        const problem = `a shapefile holds one kind of geometry, so a ${type} cannot join ${others}s`;
        throw this.#cannotHold(`${problem}; filter by kind, or write another format`, feature);
      }
      this.#family = family;
      widens = true;
    }
    this.#hasZ ||= hasZ;
    this.#hasM ||= hasM;
    this.#hasWidenedLate ||= widens && this.#shapes > 0;
    this.#shapes++;
    if (!hasZ) this.#flatShapes++;
  }

  /** The parts of a geometry that are not empty, as one multi-geometry. */
  #merge(geometry: Geometry, feature: SimpleFeature): Geometry {
    const parts = getParts(geometry);
    const { type, layout } = parts[0];
    const flat: number[] = [];
    const ends: number[] = [];
    const polygonEnds: number[] = [];
    for (const part of parts) {
      if (part.type !== type || part.layout !== layout) {
        const mixture = `${type} ${layout} and ${part.type} ${part.layout}`;
        throw this.#cannotHold(`a shapefile cannot hold a collection of ${mixture}`, feature);
      }
      for (const end of "ends" in part ? part.ends : [part.flatCoordinates.length]) {
        if (flat.length + end !== ends.at(-1)) ends.push(flat.length + end);
      }
      for (const ordinate of part.flatCoordinates) flat.push(ordinate);
      polygonEnds.push(ends.length);
    }
    const isCollection = geometry.type === "GeometryCollection";
    this.#losses.add(isCollection ? `collections were written as Multi${type}s` : "empty parts were left out", feature);
    if (type === "Point") return new MultiPoint(flat, layout);
    if (familyFor(type) === POLYLINE) return new MultiLineString(flat, ends, layout);
    return new MultiPolygon(flat, ends, polygonEnds, layout);
  }

  /** No record gets shorter, so the new ones cover the old. */
  async #layOutAgain({ signal }: TaskOptions): Promise<void> {
    const pacer = createPacer({ signal });
    const sinks = [this.#output.file, this.#shx];
    const copies: ByteSource[] = [];
    for (const sink of sinks) {
      const source = sink.toSource();
      const copy = this.#output.scratch();
      while (copy.position < source.size) {
        copy.write(source.read(copy.position, 1 << 20));
        if (pacer.isDue()) await pacer.pause(0);
      }
      copies.push(copy.toSource());
    }
    const old = { ...this.#asFile(copies[0], copies[1]), type: NULL_SHAPE };
    const reader = new ShapeReader(old);
    const [shp, shx] = sinks.map(fromStart);
    this.#encoder = new ShapeEncoder(shp, shx);
    const builder = new GeometryColumnBuilder();
    for (let i = 0; i < old.count; ) {
      for (; i < old.count && builder.length + builder.vertexCount < RUN_SIZE; i++) {
        if (reader.moveTo(i)) reader.addTo(builder);
        else builder.addNull();
      }
      const column = builder.finish();
      for (const [row, type] of column.types.entries()) {
        if (type === 0) this.#encoder.addNull();
        else this.#encoder.add(column, row, this.#type, this.#hasM);
      }
      checkFileSize(this.#encoder.size, this.#output.name, ".shp");
      if (pacer.isDue()) await pacer.pause(i);
    }
  }

  #asFile(shp: ByteSource, shx: ByteSource): ShpFile {
    return { shp, shx, type: this.#type, size: shp.size, count: this.#encoder.count, bbox: [0, 0, 0, 0] };
  }

  #cannotHold(problem: string, feature: SimpleFeature): FormatError {
    return new FormatError("CANNOT_HOLD", problem, { file: this.#output.name, place: `feature ${feature.id}` });
  }
}

/** Whether a row has vertices, and has them in each of its paths. An empty member has no path, and is passed over. */
function isWhole(column: GeometryColumn, row: number): boolean {
  const { rowOffsets, partOffsets, pathOffsets } = column;
  for (let path = partOffsets[rowOffsets[row]]; path < partOffsets[rowOffsets[row + 1]]; path++) {
    if (pathOffsets[path] === pathOffsets[path + 1]) return false;
  }
  return vertexCountAt(column, row) > 0;
}

/** A sink that writes over another from its first byte. */
function fromStart(sink: ByteSink): ByteSink {
  return new ByteSink({
    write: (bytes: Uint8Array, position: number): void => sink.writeAt(position, bytes),
    toSource: (): ByteSource => sink.toSource(),
  });
}
