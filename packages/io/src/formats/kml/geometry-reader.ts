import { castGeometry, type Geometry, GeometryCollection, type GeometryTypeName } from "@geo/geometry";
import { assembleGeometry, assembleRings } from "@geo/geometry/internal";
import { toMilliseconds } from "../../core/column/record-survey.js";
import type { XmlReader } from "../../core/xml/xml-reader.js";
import { type Path, parseCoordinates, toPath } from "./coordinates.js";

/** A `gx:Track`: for each of its samples a position, which may be missing, a time and any readings. */
export interface Track {
  readonly positions: (Path | undefined)[];
  readonly times: string[];
  readonly readings: Map<string, string[]>;
}

/** A geometry whose layout is not yet known, since the parts of a placemark share one. */
type Draft = (hasZ: boolean) => Geometry;

// biome-ignore format: a list of words
export const GEOMETRIES: ReadonlySet<string> = new Set([
  "Point", "LineString", "LinearRing", "Polygon", "Model", "Track",
  "MultiGeometry", "MultiTrack", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection",
]);

/** Reads the geometry of one placemark. */
export class GeometryReader {
  readonly tracks: Track[] = [];
  readonly #xml: XmlReader;
  readonly #drafts: Draft[] = [];
  #hasZ = false;
  #isUnreadable = false;

  constructor(xml: XmlReader) {
    this.#xml = xml;
  }

  /** Null if there are no coordinates, or if any cannot be read: a part of a shape would pass for the whole. */
  get geometry(): Geometry | null {
    const drafts = this.#drafts;
    if (drafts.length === 0 || this.#isUnreadable) return null;
    return (drafts.length === 1 ? drafts[0] : gather(drafts))(this.#hasZ);
  }

  /** Reads one of the `GEOMETRIES`. */
  read(): void {
    const draft = this.#draft();
    if (draft) this.#drafts.push(draft);
  }

  #draft(): Draft | undefined {
    const xml = this.#xml;
    const { name, depth } = xml;
    if (name === "Polygon") return this.#polygon();
    if (name === "Track") return shape("LineString", [this.#track()]);
    if (name === "LineString" || name === "LinearRing") return shape("LineString", [this.#coordinates()]);
    if (name === "Point" || name === "Model") {
      const flat = name === "Point" ? this.#coordinates() : this.#location();
      return shape(flat.length > 3 ? "MultiPoint" : "Point", [flat]);
    }
    const members: Draft[] = [];
    while (xml.nextChild(depth)) {
      const member = GEOMETRIES.has(xml.name) && this.#draft();
      if (member) members.push(member);
    }
    return members.length > 0 ? gather(members) : undefined;
  }

  #polygon(): Draft | undefined {
    const xml = this.#xml;
    const [shells, holes]: number[][][] = [[], []];
    for (const depth = xml.depth; xml.nextChild(depth); ) {
      if (xml.name === "LinearRing") this.#addRing(shells);
      else if (xml.name === "outerBoundaryIs" || xml.name === "innerBoundaryIs") {
        const rings = xml.name === "outerBoundaryIs" ? shells : holes;
        while (xml.nextChild(depth + 1)) if ((xml.name as string) === "LinearRing") this.#addRing(rings);
      }
    }
    return shape(shells.length === 1 ? "Polygon" : "MultiPolygon", [...shells, ...holes]);
  }

  #addRing(rings: number[][]): void {
    const ring = this.#coordinates();
    if (ring.length === 0) return;
    if (ring[0] !== ring.at(-3) || ring[1] !== ring.at(-2)) {
      this.#xml.doubt("rings that were left open have been closed");
      ring.push(ring[0], ring[1], ring[2]);
    }
    rings.push(ring);
  }

  #coordinates(): number[] {
    const text = this.#xml.childText("coordinates") ?? "";
    return this.#take(parseCoordinates(text), text);
  }

  #location(): number[] {
    const xml = this.#xml;
    const tuple = ["", "", ""];
    for (const depth = xml.depth; xml.nextChild(depth); ) {
      if (xml.name !== "Location") continue;
      while (xml.nextChild(depth + 1)) {
        const axis = ["longitude", "latitude", "altitude"].indexOf(xml.name);
        if (axis >= 0) tuple[axis] = xml.text().trim();
      }
    }
    return this.#take(toPath([tuple]), tuple.join());
  }

  #track(): number[] {
    const xml = this.#xml;
    const track: Track = { positions: [], times: [], readings: new Map() };
    const flat: number[] = [];
    for (const depth = xml.depth; xml.nextChild(depth); ) {
      if (xml.name === "when") track.times.push(toMilliseconds(xml.text()));
      else if (xml.name === "ExtendedData") readArrays(xml, track.readings);
      else if (xml.name === "coord") {
        const text = xml.text().trim();
        // An empty one stands for a sample that has readings but no position.
        const position = text === "" ? undefined : toPath([text.split(/[\s,]+/)]);
        if (text !== "") flat.push(...this.#take(position, text));
        track.positions.push(position);
      }
    }
    this.tracks.push(track);
    return flat;
  }

  #take(path: Path | undefined, text: string): number[] {
    if (!path) {
      this.#xml.doubt("placemarks whose coordinates cannot be read have no geometry", text);
      this.#isUnreadable = true;
      return [];
    }
    const { flat } = path;
    this.#hasZ ||= path.hasZ;
    for (let i = 0; i < flat.length; i += 3) {
      if (Math.abs(flat[i]) <= 360.001 && Math.abs(flat[i + 1]) <= 90.001) continue;
      this.#xml.doubt("some coordinates are not longitude and latitude, in that order", `${flat[i]},${flat[i + 1]}`);
    }
    return flat;
  }
}

/** The `gx:SimpleArrayData` in the element, at any depth. */
function readArrays(xml: XmlReader, readings: Map<string, string[]>): void {
  for (const depth = xml.depth; xml.nextChild(depth); ) {
    if (xml.name === "SchemaData") readArrays(xml, readings);
    else if (xml.name === "SimpleArrayData") {
      const values: string[] = [];
      readings.set(xml.attribute("name") ?? "", values);
      while (xml.nextChild(depth + 1)) values.push(xml.text());
    }
  }
}

/** A MultiPolygon's rings are sorted into shells and holes by how they nest. */
export function shape(
  type: Exclude<GeometryTypeName, "GeometryCollection">,
  paths: readonly number[][],
): Draft | undefined {
  if (paths.every((path) => path.length === 0)) return undefined;
  return (hasZ) => {
    const [flat, ends]: number[][] = [[], []];
    for (const path of paths) {
      for (let i = 0; i < path.length; i++) if (hasZ || i % 3 < 2) flat.push(path[i]);
      ends.push(flat.length);
    }
    const layout = hasZ ? "XYZ" : "XY";
    return type === "MultiPolygon" ? assembleRings(flat, ends, layout) : assembleGeometry(type, flat, ends, [], layout);
  };
}

/** Members of one type make its multi type. */
function gather(members: readonly Draft[]): Draft {
  return (hasZ) => {
    const all = new GeometryCollection(members.map((member) => member(hasZ)));
    const { type } = all.geometries[0];
    const isSimple = type === "Point" || type === "LineString" || type === "Polygon";
    return castGeometry(all, isSimple ? `Multi${type}` : type) ?? all;
  };
}
