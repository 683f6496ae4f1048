import { type Geometry, Point } from "@geo/geometry";
import { assembleGeometry } from "@geo/geometry/internal";
import { addOwnFields, type TextRecord, toMilliseconds } from "../../core/column/record-survey.js";
import { parseDecimal } from "../../core/column/text-column.js";
import { placeInTrack } from "../../core/column/track-points.js";
import type { TextSource } from "../../core/text/text-source.js";
import { XmlReader } from "../../core/xml/xml-reader.js";

export type Kind = "waypoints" | "routes" | "tracks" | "route_points" | "track_points";
type Records = Generator<[Kind, TextRecord], void>;

/** The fields of an element as they are gathered: GPX's own, and those of its extensions. */
interface Gathered {
  readonly own: Map<string, string>;
  readonly extended: Map<string, string>;
}

/** A route or a track as its points are gathered. */
interface Line extends Gathered {
  /** Longitude, latitude and height, which may be NaN. */
  readonly flat: number[];
  readonly ends: number[];
  readonly number: number;
  segment: number;
}

/** One pass over a file. */
export class Walk {
  creator: string | undefined;
  hasMetadata = false;
  /** The extensions that say that they are text. */
  readonly textFields: Set<string> = new Set();
  readonly xml: XmlReader;
  readonly #wanted: Kind | undefined;
  readonly #counts = { rte: 0, trk: 0 };

  /** With `wanted`, the records of other kinds are passed over. */
  constructor(text: TextSource, warn: (message: string) => void, wanted?: Kind) {
    this.xml = new XmlReader(text, warn);
    this.#wanted = wanted;
  }

  *records(): Records {
    const xml: XmlReader = this.xml;
    if (!xml.nextChild(0)) xml.fail("this is not GPX: it has no elements");
    if (xml.name !== "gpx") xml.fail(`this is not GPX: it begins with <${xml.name.slice(0, 60)}>`);
    this.creator = xml.attribute("creator");
    do {
      while (xml.nextChild(1)) {
        const name: string = xml.name;
        if (name === "wpt" && this.#wants("waypoints")) yield ["waypoints", this.#point(new Map())];
        else if (name === "rte") yield* this.#line(name, "routes", "route_points");
        else if (name === "trk") yield* this.#line(name, "tracks", "track_points");
        else this.hasMetadata = true;
      }
    } while (xml.nextChild(0));
  }

  #wants(kind: Kind): boolean {
    return kind === (this.#wanted ?? kind);
  }

  *#line(element: "rte" | "trk", kind: Kind, ofPoints: Kind): Records {
    if (!this.#wants(kind) && !this.#wants(ofPoints)) return;
    const number = this.#counts[element]++;
    const line: Line = { own: new Map(), extended: new Map(), flat: [], ends: [], number, segment: 0 };
    yield* this.#children(line, kind, ofPoints);
    if (this.#wants(kind)) yield [kind, { geometry: this.#geometryOf(line, kind), fields: merge(line) }];
  }

  /** Those of a route, a track or a segment. */
  *#children(line: Line, kind: Kind, ofPoints: Kind): Records {
    const { xml } = this;
    const { own, flat, ends } = line;
    let count = 0;
    for (const depth = xml.depth; xml.nextChild(depth); ) {
      if (xml.name === "trkseg") {
        yield* this.#children(line, kind, ofPoints);
        line.segment++;
      } else if (xml.name === "trkpt" || xml.name === "rtept") {
        const point = this.#point(this.#wants(ofPoints) ? placeOf(line, kind, count++) : new Map());
        const time = point.fields.get("time");
        if (time) own.set("begin", own.get("begin") ?? time).set("end", time);
        const position = point.geometry?.flatCoordinates;
        if (position && this.#wants(kind)) flat.push(position[0], position[1], position[2] ?? Number.NaN);
        if (this.#wants(ofPoints)) yield [ofPoints, point];
      } else this.#field(line);
    }
    if (flat.length > (ends.at(-1) ?? 0)) ends.push(flat.length);
  }

  #geometryOf({ flat, ends }: Line, kind: Kind): Geometry | null {
    if (flat.length === 0) return null;
    const type = kind === "routes" ? "LineString" : "MultiLineString";
    if (!flat.some(Number.isNaN)) return assembleGeometry(type, flat, ends, [], "XYZ");
    if (flat.some((value, i) => i % 3 === 2 && !Number.isNaN(value))) {
      this.xml.doubt("a line has no heights unless each of its points has one; the layer of its points has them");
    }
    const level = flat.filter((_, i) => i % 3 < 2);
    return assembleGeometry(
      type,
      level,
      ends.map((end) => (end / 3) * 2),
      [],
      "XY",
    );
  }

  #point(extended: Map<string, string>): TextRecord {
    const { xml } = this;
    const [lon = "", lat = ""] = [xml.attribute("lon"), xml.attribute("lat")];
    const [x, y] = [numberOf(lon), numberOf(lat)];
    const isPlaced = Math.abs(x) <= 360 && Math.abs(y) <= 90;
    if (!isPlaced)
      xml.doubt("points without a longitude and a latitude have no geometry, and lines pass them by", `${lon} ${lat}`);
    const gathered = { own: new Map<string, string>(), extended };
    for (const depth = xml.depth; xml.nextChild(depth); ) this.#field(gathered);
    const z = numberOf(gathered.own.get("ele") ?? "");
    const geometry = !isPlaced ? null : Number.isNaN(z) ? new Point([x, y]) : new Point([x, y, z], "XYZ");
    return { geometry, fields: merge(gathered) };
  }

  #field({ own, extended }: Gathered): void {
    const { xml } = this;
    const { name } = xml;
    if (name === "link") {
      const link = xml.attribute("href");
      if (link) own.set(name, own.has(name) ? `${own.get(name)} ${link}` : link);
    } else if (name === "desc" || name === "cmt" || name === "name") own.set(name, xml.text().trim());
    else if (name === "time") own.set(name, instantOf(xml.text()));
    else this.#leaves(own, extended);
  }

  /** An element without children goes in `fields`, and the innermost elements of any other in `inner`. */
  #leaves(fields: Map<string, string>, inner: Map<string, string>): void {
    const { xml } = this;
    const { name, depth } = xml;
    // Garmin's turns along a road are no values of the point.
    if (name === "rpt") return;
    const type = xml.attribute("type");
    const isText = type === "text";
    const text = type === "long" ? xml.text().replace(/\.0$/, "") : xml.leafText();
    if (text === undefined) {
      do this.#leaves(inner, inner);
      while (xml.nextChild(depth));
    } else if (isText || text.trim() !== "") {
      if (isText) this.textFields.add(name);
      const [before, value] = [fields.get(name), isText ? text : text.trim()];
      fields.set(name, before === undefined || before === value ? value : `${before}, ${value}`);
    }
  }
}

function placeOf({ number, segment, own }: Line, kind: Kind, point: number): Map<string, string> {
  const name = own.get("name");
  if (kind === "tracks") return placeInTrack(number, segment, point, name);
  const place = new Map([
    ["route_fid", String(number)],
    ["route_point_id", String(point)],
  ]);
  return name === undefined ? place : place.set("route_name", name);
}

function merge({ own, extended }: Gathered): Map<string, string> {
  if (extended.size === 0) return own;
  addOwnFields(extended, own, "gpx_");
  return extended;
}

/** Some devices write the decimal comma of their language. */
function numberOf(text: string): number {
  return parseDecimal(text.trim().replace(",", "."));
}

/** GPX's times are in UTC, whether or not they say so. */
function instantOf(text: string): string {
  const time = toMilliseconds(text);
  return /T\d\d:[\d:.]+$/.test(time) ? `${time}Z` : time;
}
