// Good values, so that a call with one odd argument gets as far as that argument. What is not here is made from its
// declaration, by its constructor or by a function that returns it.

import { createFeature, createType } from "@geo/data-utilities";
import * as feature from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import { createHexagon, createOrthoLines, createSquareGrid, getCellSystem } from "@geo/grid";
import { inOnePass, openDataStore, registerFormat, writeFeaturesToBytes } from "@geo/io";
import * as referencing from "@geo/referencing";

const { ff, parseWKT } = feature;
const WGS84 = { semi_major: 6378137, semi_minor: 6356752.314 };
const SPEC = "geom:Point:srid=4326,name:String,n:Integer";
const LINE = "a=POINT (1 2)|A|3";
const TYPE = createType("places", SPEC);
const place = () => createFeature(TYPE, LINE);
const places = () => new feature.ListFeatureCollection(TYPE, [place()]);
const store = () => new feature.MemoryDataStore([places()]);
const batch = () => FeatureBatch.of(TYPE, [place(), place()]);
const bounds = () => referencing.ReferencedEnvelope.fromBBox([0, 0, 4, 4], "EPSG:4326");
const square = () => parseWKT("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))");
const projection = () => referencing.createProjection("Mercator_1SP", WGS84);
const transform = () => referencing.findMathTransform("EPSG:4326", "EPSG:3857");
const { bytes: GEOJSON } = await writeFeaturesToBytes(places(), "places.geojson");
const BNG = await getCellSystem("bng");
const SQUARES = { name: "mine", crs: "EPSG:27700", resolutions: [10, 1], example: "0", extent: [0, 0, 10, 10] };
let files = 0;

class List extends feature.AbstractResourceList {
  get = (index) => index;
  size = () => 3;
}

/** Only a builder is handed a line. */
function orthoLine() {
  const lines = [];
  const builder = { getCreateFeature: (line) => lines.push(line) > 0 };
  createOrthoLines(bounds(), [BY_TYPE.OrthoLineDef()], { builder }).getFeatures().toArray();
  return lines[0];
}

/** Only a format's writer is handed a sink. */
async function byteSink() {
  let sink;
  const createWriter = (output) => {
    sink = output.file;
    return { write() {}, finish() {} };
  };
  const unregister = registerFormat({ name: "sink", extensions: [".sink"], format: { createWriter } });
  await writeFeaturesToBytes(places(), "places.sink").finally(unregister);
  return sink;
}

/** By the name of a type. */
export const BY_TYPE = {
  AbstractGeometry: square,
  AbstractMathTransform: projection,
  AbstractResourceCollection: () => new List(),
  AbstractResourceList: () => new List(),
  AssociationType: () => new feature.AssociationType({ name: "link", relatedType: TYPE }),
  AsyncFeatureContent: () => ({
    schema: TYPE,
    async *scanBatches() {
      yield batch();
    },
  }),
  AttributeDescriptor: () => TYPE.getDescriptor("name"),
  AttributeValues: () => ({ n: 4 }),
  BBox: () => [0, 0, 4, 4],
  Binding: () => "String",
  ByteSink: byteSink,
  CellCode: () => "TQ38",
  CellRules: () => ({
    ...SQUARES,
    ...{ sideOf: () => 4, locator: () => () => 0, format: () => "0", parse: () => undefined },
    ...{ outline: square, center: () => [2, 2], neighbors: () => [], relatives: () => undefined },
  }),
  CellSystem: () => BNG,
  Column: () => batch().column("n"),
  ComplexType: () => TYPE,
  ComplexValue: place,
  ConcatenatedTransform: () => new referencing.ConcatenatedTransform([projection(), projection().inverse()]),
  ContentDataStore: store,
  ContentFeatureSource: () => createSquareGrid(bounds(), 1),
  CoordinateArray: () => [0, 0],
  CoordinateReferenceSystem: () => referencing.parseCRS("EPSG:4326"),
  CRSTransform: transform,
  DataInput: () => ({ "places.geojson": GEOJSON }),
  DataStore: store,
  Expression: () => ff.property("n"),
  Feature: place,
  FeatureBatch: batch,
  FeatureCollection: places,
  FeatureLock: () => ({ authorization: "name" }),
  FeatureType: () => TYPE,
  FeatureWriter: () => store().getFeatureWriterAppend("places", new feature.Transaction()),
  FileDataStore: () => openDataStore({ "places.geojson": GEOJSON }),
  Filter: () => ff.greater("n", 1),
  Float64Array: () => new Float64Array(2),
  FormatEntry: () => ({ name: "mine", extensions: [".mine"], format: { open() {} } }),
  GeocentricParameters: () => WGS84,
  Geometry: square,
  GeometryBinding: () => "Point",
  GeometryColumn: () => batch().geometries(),
  GeometryTypeName: () => "Polygon",
  GridCell: () => createHexagon([0, 0], 1),
  GridRequest: () => ({ shape: "square", size: 1, bbox: [0, 0, 4, 4], crs: "EPSG:4326" }),
  Guess: () => inOnePass(async (guess) => guess),
  Iterator: () => [1].values(),
  JtsGeometry: () => feature.toJts(square()),
  LazyFeatureCollection: () => new feature.LazyFeatureCollection(TYPE, () => [place()]),
  ListIterator: () => new List().listIterator(),
  MapProjection: projection,
  MathTransform: transform,
  Matrix: () => [
    [2, 0, 1],
    [0, 2, 1],
    [0, 0, 1],
  ],
  MemoryFeatureCollection: places,
  MutableFeatureCollection: places,
  NameLike: () => "name",
  OrthoLine: orthoLine,
  OrthoLineDef: () => ({ level: 1, orientation: "vertical", spacing: 1 }),
  OutputStream: () => new WritableStream(),
  Path: () => square().getCoordinates()[0],
  ProjectionParameters: () => WGS84,
  PropertyType: () => TYPE,
  ReferencedEnvelope: bounds,
  SchemaOf: () => TYPE,
  SimpleFeature: place,
  SimpleFeatureSource: () => store().getFeatureSource(),
  SimpleFeatureStore: () => store().getFeatureSource(),
  SimpleFeatureType: () => TYPE,
  SimpleFeatureTypeBuilder: () => new feature.SimpleFeatureTypeBuilder().init(TYPE),
  SquareRules: () => ({ ...SQUARES, format: () => "0", parse: () => undefined }),
  SystemGrid: () => BNG.grid({ size: 1000, bbox: [0, 0, 4000, 4000] }),
  SystemRequest: () => ({ size: 1000, bbox: [0, 0, 4000, 4000] }),
  WarpTransform2D: () =>
    referencing.WarpTransform2D.fit(
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ].map((source) => ({ source, target: source })),
      1,
    ),
  WKBInput: () => feature.toWKB(square()),
};

/** Plain objects that only the product makes. Such an argument is replaced whole, and its members are left alone. */
export const OPAQUE = ["Column", "GeometryColumn", "Scene"];

/** Interfaces that extend the product. It alone calls their methods, with arguments that it has checked. */
export const PLUG_INS = ["FeatureContent"];

/** By the name of a parameter, after that of its function where it needs one. No text here names a host. */
export const BY_NAME = {
  bbox: BY_TYPE.BBox,
  code: () => "EPSG:4326",
  "createProjection method": () => "Mercator_1SP",
  "createProjectedCRS conversion": () => ({ method: "Mercator_1SP", parameters: {} }),
  emptyMembers: () => [],
  ends: () => [10],
  "findReplacedFiles path": () => "places.geojson",
  flat: () => square().flatCoordinates,
  flatCoordinates: () => square().flatCoordinates,
  "new Point flatCoordinates": () => [1, 2],
  index: () => 0,
  line: () => LINE,
  "parse texts": () => ["POINT (1 2)", "A", "3"],
  pattern: () => "T*F**F***",
  polygonEnds: () => [1],
  "SimpleFeatureStore#addFeatures features": () => [createFeature(TYPE, "b=POINT (3 4)|B|5")],
  spec: () => SPEC,
  start: () => 0,
  end: () => 10,
  stride: () => 2,
  typeName: () => "places",
  url: () => "postgresql://nobody@%2Fnowhere/none?table=places",
  "writeFeatures path": () => `${files++}.geojson`,
  "writeFeaturesToBytes name": () => "places.geojson",
  "writeFeaturesToStream options": () => ({ format: "geojson" }),
};

/** What is tried in place of each argument and each option. No text here names a host either. */
export const ODD = {
  null: () => null,
  undefined: () => undefined,
  0: () => 0,
  '""': () => "",
  NaN: () => Number.NaN,
  "-1": () => -1,
  "4e9": () => 4e9,
  "1e308": () => 1e308,
  Infinity: () => Infinity,
  "1n": () => 1n,
  true: () => true,
  '"odd"': () => "odd",
  "{}": () => ({}),
  "[]": () => [],
  "[null]": () => [null],
  "[NaN, 1e308]": () => [Number.NaN, 1e308],
  "a function": () => () => {},
  "a geometry": square,
  "a feature": place,
};
