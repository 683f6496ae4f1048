// Compiled by inference.test.ts, and never run.
import {
  type AttributeDescriptor,
  type AttributeValues,
  type ComplexFeature,
  ContentFeatureSource,
  DefaultFeatureCollection,
  type Feature,
  type FeatureCollection,
  type FeatureType,
  type Geometry,
  LazyFeatureCollection,
  type LineString,
  ListFeatureCollection,
  type MutableFeatureCollection,
  type Point,
  type SimpleFeature,
  SimpleFeatureBuilder,
  type SimpleFeatureCollection,
  type SimpleFeatureSource,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
  SpatialIndexFeatureCollection,
} from "@geo/feature";
import { expectTypeOf } from "vitest";
import {
  collection,
  createFeature,
  createSubType,
  createType,
  first,
  reader,
  reType,
  source,
  template,
} from "../../src/index.js";

// A literal spec gives names and value types.
type Road = { geom: LineString | null; name: string | null; lanes: number | null };
const roads = createType("roads", "*geom:LineString:srid=32615,name,lanes:Integer");
const road = createFeature(roads, "");
expectTypeOf(road.toObject()).toEqualTypeOf<Road>();
expectTypeOf(road.getAttribute("lanes")).toEqualTypeOf<number | null>();
expectTypeOf(road.getAttribute(0)).toEqualTypeOf<unknown>();
expectTypeOf(road.getDefaultGeometry()).toEqualTypeOf<LineString | null>();
expectTypeOf(roads.getDescriptor("name")).toEqualTypeOf<AttributeDescriptor>();
expectTypeOf(roads.getDescriptor("other")).toEqualTypeOf<AttributeDescriptor | undefined>();
expectTypeOf(
  template(createType("t", 'a:"", b: 0L ,c:java.util.Date,d:org.locationtech.jts.geom.Point')).toObject(),
).toEqualTypeOf<{
  a: string | null;
  b: number | bigint | null;
  c: Date | null;
  d: Point | null;
}>();
// @ts-expect-error: a misspelt name
road.getAttribute("lane");
// @ts-expect-error: a value of the wrong type
road.setAttribute("lanes", "two");
// @ts-expect-error: a misspelt name
road.setAttributes({ lane: 2 });

// So does a chain of builder calls.
const chain = new SimpleFeatureTypeBuilder().setName("t").add("at", "Point").add("n", "Double", { nillable: false });
const sites = chain.add("x", "Date").remove("x").buildFeatureType();
expectTypeOf(template(sites).toObject()).toEqualTypeOf<{ at: Point | null; n: number }>();
// @ts-expect-error: not nillable
new SimpleFeatureBuilder(sites).set("n", null);
// @ts-expect-error: a misspelt name
SimpleFeatureBuilder.build(sites, { m: 1 });

// They flow through subtypes, collections and sources.
expectTypeOf(reType(createSubType(roads, ["name"]), road).toObject()).toEqualTypeOf<{ name: string | null }>();
expectTypeOf(template(createSubType(roads, { crs: "EPSG:4326" })).toObject()).toEqualTypeOf<Road>();
expectTypeOf(template(createSubType(roads, { properties: ["lanes"] })).toObject()).toEqualTypeOf<Pick<Road, "lanes">>();
expectTypeOf(template(SimpleFeatureTypeBuilder.retype(roads, ["lanes"])).toObject()).toEqualTypeOf<
  Pick<Road, "lanes">
>();
// @ts-expect-error: a misspelt name
createSubType(roads, ["nmae"]);
const list = new ListFeatureCollection(roads);
type Found = SimpleFeature<Road> | undefined;
expectTypeOf(first(list.subCollection("").sort(""))).toEqualTypeOf<Found>();
expectTypeOf(first(new DefaultFeatureCollection(roads, [road]))).toEqualTypeOf<Found>();
expectTypeOf(first(new SpatialIndexFeatureCollection(roads).search([0, 0, 1, 1]))).toEqualTypeOf<Found>();
expectTypeOf(first(new LazyFeatureCollection(roads, () => [road]))).toEqualTypeOf<Found>();
expectTypeOf(first(collection(road))).toEqualTypeOf<Found>();
expectTypeOf(first(reader([road]))).toEqualTypeOf<Found>();
expectTypeOf(first(source(list).getFeatures("lanes > 1"))).toEqualTypeOf<Found>();
expectTypeOf(first(source([road]).getFeatures())).toEqualTypeOf<Found>();
expectTypeOf(
  first(new ContentFeatureSource({ schema: roads, scan: () => [road] }).getFeatures()),
).toEqualTypeOf<Found>();
list.addListener(({ features }) => expectTypeOf(features[0].getAttribute("name")).toEqualTypeOf<string | null>());
// @ts-expect-error: a feature of another type
list.add(template(sites));

// What is typed goes wherever the untyped is taken, and not the other way.
roads satisfies SimpleFeatureType satisfies FeatureType;
road satisfies SimpleFeature satisfies Feature;
list satisfies ListFeatureCollection satisfies MutableFeatureCollection;
list satisfies SimpleFeatureCollection<Road> satisfies SimpleFeatureCollection satisfies FeatureCollection;
source(list) satisfies SimpleFeatureSource;
declare const loose: SimpleFeature;
// @ts-expect-error: nothing is known of its attributes
loose satisfies SimpleFeature<Road>;

// A schema that is read at run time takes any name.
declare const text: string;
expectTypeOf(createType("t", text)).toEqualTypeOf<SimpleFeatureType<AttributeValues>>();
expectTypeOf(createType("t", `geom:Point:srid=${text}`)).toExtend<SimpleFeatureType>();
expectTypeOf(template(createType("t", `geom:Point,${text}`)).getAttribute("more")).toEqualTypeOf<unknown>();
expectTypeOf(template(createType("t", `geom:Point,${text}:Long`)).getAttribute("more")).toEqualTypeOf<unknown>();
expectTypeOf(chain.add(text, "Long").buildFeatureType()).toEqualTypeOf<SimpleFeatureType<AttributeValues>>();
expectTypeOf(loose.getAttribute(text)).toEqualTypeOf<unknown>();
expectTypeOf(loose.getDefaultGeometry()).toEqualTypeOf<Geometry | null>();
loose.setAttribute(text, 1);
new ListFeatureCollection(loose.featureType).add(road);
declare const complex: ComplexFeature;
expectTypeOf(first(new ListFeatureCollection(complex.featureType, [complex]))).toEqualTypeOf<
  ComplexFeature | undefined
>();
