import type { FeatureRecord } from "@geo/feature/internal";
import { type Geometry, GeometryCollection, type GeometryTypeName } from "@geo/geometry";
import {
  type Coordinates,
  CoordinatesReader,
  closeRings,
  POSITION_DEPTHS,
  type SimpleGeometryType,
  toGeometry,
} from "../../core/json/coordinates.js";
import { END, JsonScanner, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "../../core/json/json-scanner.js";
import { readValue } from "../../core/json/json-value.js";
import type { TextSource } from "../../core/text/text-source.js";

const TYPES: readonly string[] = [
  "Feature",
  "FeatureCollection",
  "GeometryCollection",
  ...Object.keys(POSITION_DEPTHS),
];
/** Members of a feature that say nothing that its others do not. GeoServer adds `geometry_name`. */
const REDUNDANT: readonly string[] = ["bbox", "geometry_name"];
/** Members of a collection that only count its features, as OGC's services add them. */
const COUNTS: readonly string[] = ["totalFeatures", "numberMatched", "numberReturned"];
const ESRI_JSON = "Esri JSON";
const ESRI_SHAPES: readonly unknown[] = ["x", "points", "paths", "rings", "hasZ", "hasM", "spatialReference"];

/** A GeoJSON object of any type, while its members come in any order. */
class Members implements FeatureRecord {
  type: string | undefined = undefined;
  id: unknown = null;
  readonly names: string[] = [];
  readonly values: unknown[] = [];
  readonly integers: boolean[] = [];
  geometryType: GeometryTypeName | undefined = undefined;
  geometry: Geometry | null = null;
  /** Null when they were skipped. */
  coordinates: Coordinates | null | undefined = undefined;
  geometries: Members[] | undefined = undefined;
  isFeatureLike = false;
  /** The name of a member that GeoJSON does not define. */
  foreign: string | undefined = undefined;
  isEmpty = false;
}

/**
 * Streams the features of GeoJSON: a collection, a feature, a bare geometry, an array of those, or any number of them
 * one after another, which is GeoJSONSeq.
 */
export class FeatureReader {
  /** The first collection's `name` member, once it has been passed. */
  name: string | undefined;
  /** The `crs` member that has been passed. */
  crs: unknown;
  /** The first member of a feature that was skipped because GeoJSON does not define it. */
  foreignMember: string | undefined;
  /** The collections' members that GeoJSON does not define. */
  readonly collectionMembers: Map<string, unknown> = new Map();
  /** All such members of the last collection, its counts included. */
  lastMembers: ReadonlyMap<string, unknown> = new Map();
  /** Whether reading stopped because the file is TopoJSON. */
  isTopology = false;
  /** How many JSON texts have been begun. */
  texts = 0;
  readonly #json: JsonScanner;
  readonly #coordinates: CoordinatesReader | undefined;
  readonly #warn: (problem: string) => void;
  #count = 0;

  /** Without `withCoordinates`, a record has its geometry's type but no geometry, and comes several times faster. */
  constructor(text: TextSource, withCoordinates: boolean, warn: (problem: string) => void) {
    this.#json = new JsonScanner(text);
    this.#coordinates = withCoordinates ? new CoordinatesReader(this.#json, warn) : undefined;
    this.#warn = warn;
  }

  get bytesRead(): number {
    return this.#json.window.bytesRead;
  }

  *records(): Generator<FeatureRecord, void> {
    const json = this.#json;
    for (let next = json.peek(); next !== END; next = json.peek()) {
      this.texts++;
      if (next === OPEN_ARRAY) {
        yield* this.#list();
        continue;
      }
      if (next !== OPEN_OBJECT) json.unexpected("a GeoJSON object");
      const object = new Members();
      const others = new Map<string, unknown>();
      let isCollection = false;
      for (let key = json.firstKey(); key !== undefined; key = json.nextKey()) {
        if (key === "features" && object.type !== "Feature") {
          isCollection = true;
          if (!json.takeWord("null")) yield* this.#list();
        } else if (key === "name" && json.peek() === QUOTE && object.type !== "Feature") {
          const name = json.string();
          this.name ??= name;
        } else if (object.type === "Topology" || (key === "arcs" && object.type === undefined)) {
          this.isTopology = true;
          return;
        } else {
          this.#member(object, key, others);
        }
      }
      if (isCollection) {
        this.lastMembers = others;
        for (const [key, value] of others) if (!COUNTS.includes(key)) this.collectionMembers.set(key, value);
        continue;
      }
      this.#count++;
      yield this.#feature(object);
    }
  }

  *#list(): Generator<FeatureRecord, void> {
    const json = this.#json;
    for (let more = json.firstItem(); more; more = json.nextItem()) {
      if (json.takeWord("null")) {
        this.#warn("nulls in the list of features are skipped");
        continue;
      }
      json.feature = ++this.#count;
      yield this.#feature(this.#object());
    }
    json.feature = 0;
  }

  #object(): Members {
    const object = new Members();
    let key = this.#json.firstKey();
    object.isEmpty = key === undefined;
    for (; key !== undefined; key = this.#json.nextKey()) this.#member(object, key);
    return object;
  }

  #member(object: Members, key: string, others?: Map<string, unknown>): void {
    const json = this.#json;
    const isFeaturePart = key === "geometry" || key === "properties";
    object.isFeatureLike ||= isFeaturePart;
    if (json.takeWord("null") || (isFeaturePart && json.takeWord('""'))) {
      if (key === "coordinates") object.coordinates = null;
    } else if (key === "type") {
      object.type = properType(json.name());
    } else if (key === "properties") {
      this.#properties(object);
      others?.set(key, Object.fromEntries(object.names.map((name: string, i: number) => [name, object.values[i]])));
    } else if (key === "geometry") {
      const shape = this.#object();
      if (!shape.isEmpty) this.#geometry(shape);
      object.geometryType = shape.geometryType;
      object.geometry = shape.geometry;
    } else if (key === "coordinates" && object.type !== "Feature") {
      object.coordinates = this.#coordinates?.read() ?? null;
      if (!this.#coordinates) json.skipNumbers();
    } else if (key === "geometries") {
      object.geometries = [];
      for (let more = json.firstItem(); more; more = json.nextItem()) {
        object.geometries.push(this.#geometry(this.#object()));
      }
    } else {
      const value = readValue(json);
      if (key === "id") object.id = typeof value === "object" ? spell(value) : value;
      else if (key === "crs") this.#setCRS(value);
      else if (!REDUNDANT.includes(key)) object.foreign ??= key;
      if (key !== "crs" && !REDUNDANT.includes(key)) others?.set(key, value);
      if (key === "attributes" && object.type === undefined) object.type = ESRI_JSON;
    }
  }

  #properties({ names, values, integers }: Members): void {
    const json = this.#json;
    if (json.peek() === OPEN_ARRAY) {
      // PHP writes an empty object as [].
      if (json.firstItem()) json.fail("properties must be an object, not an array");
      return;
    }
    for (let key = json.firstKey(); key !== undefined; key = json.nextKey()) {
      names.push(key);
      values.push(readValue(json));
      integers.push(json.wasInteger);
    }
  }

  #setCRS(crs: unknown): void {
    if (this.crs !== undefined && spell(crs) !== spell(this.crs)) {
      this.#json.fail(`the crs ${spell(crs)} is not the one given before, ${spell(this.crs)}`, "UNSUPPORTED");
    }
    this.crs = crs;
  }

  #feature(object: Members): FeatureRecord {
    this.foreignMember ??= object.foreign;
    if (object.type === "Feature" || (object.type === undefined && object.isFeatureLike)) return object;
    if (object.type === "FeatureCollection")
      this.#json.fail('a FeatureCollection needs "features", and cannot be nested');
    return this.#geometry(object);
  }

  /** Completes an object that has to be a geometry. */
  #geometry(object: Members): Members {
    const json: JsonScanner = this.#json;
    const { type, coordinates, geometries } = object;
    if (type === "GeometryCollection") {
      if (!geometries) json.fail('a GeometryCollection has no "geometries"');
      object.geometryType = type;
      object.geometry = new GeometryCollection(geometries.flatMap((part: Members) => part.geometry ?? []));
      return object;
    }
    if (type === ESRI_JSON || (type === undefined && ESRI_SHAPES.includes(object.foreign))) {
      json.fail("this is Esri JSON, not GeoJSON; ArcGIS services give GeoJSON for f=geojson", "UNSUPPORTED");
    }
    if (type === undefined) json.fail('an object has no "type", so this is not GeoJSON');
    if (!Object.hasOwn(POSITION_DEPTHS, type)) json.fail(`${JSON.stringify(type)} is not a GeoJSON type`);
    if (coordinates === undefined) json.fail(`a ${type} has no "coordinates"`);
    const simpleType = type as SimpleGeometryType;
    object.geometryType = simpleType;
    if (coordinates === null) return object;

    const depth = POSITION_DEPTHS[simpleType];
    if (coordinates.depth >= 0 && coordinates.depth !== depth) {
      json.fail(`the coordinates of a ${type} must be nested ${depth + 1} deep, not ${coordinates.depth + 1}`);
    }
    if (type.endsWith("Polygon") && closeRings(coordinates)) this.#warn("rings that were left open have been closed");
    object.geometry = toGeometry(simpleType, coordinates);
    return object;
  }
}

function spell(value: unknown): string {
  return JSON.stringify(value, (_: string, part: unknown): unknown => (typeof part === "bigint" ? String(part) : part));
}

/** A type's name as the RFC spells it, from one in any case. */
function properType(name: string): string {
  if (TYPES.includes(name)) return name;
  return TYPES.find((type) => type.toLowerCase() === name.trim().toLowerCase()) ?? name;
}
