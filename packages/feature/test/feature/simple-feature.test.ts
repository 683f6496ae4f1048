import { describe, expect, test } from "vitest";
import { parseWKT, SimpleFeature, SimpleFeatureBuilder, SimpleFeatureTypeBuilder } from "../../src/index.js";
import { fault, TOWN, town } from "./towns.js";

describe("SimpleFeature", () => {
  test("lines up with the descriptors of its type", () => {
    const feature = town(7, "Hope", 6000);
    expect(feature.getProperties().map(({ descriptor }) => descriptor)).toEqual(feature.type.attributeDescriptors);
    expect([feature.id, feature.getAttribute("name"), feature.getAttribute(2)]).toEqual(["town.7", "Hope", 6000]);
    expect(String(feature)).toBe('town.7(geom: POINT (7 7), name: "Hope", pop: 6000)');
  });

  test("refuses an unknown name or index", () => {
    expect(() => town(1).getAttribute("nmae")).toThrow(fault("UNKNOWN_ATTRIBUTE", "it has geom, name, pop"));
    expect(() => town(1).getAttribute(3)).toThrow(fault("INDEX_OUT_OF_RANGE"));
  });

  test("makes up an id once, and shares it with what is derived from it", () => {
    const [a, b] = [new SimpleFeature(TOWN, []), new SimpleFeature(TOWN, [])];
    expect(a.derive(TOWN, []).id).toBe(a.id);
    expect(a.id).not.toBe(b.id);
    const other = new SimpleFeatureTypeBuilder().setName("other").buildFeatureType();
    expect(town(3).derive(other, []).id).toBe("town.3");
  });

  test("converts what is set, and sets nothing if one value is refused", () => {
    const feature = town(1);
    feature.setAttributes({ pop: "12", geom: "POINT (3 4)" });
    expect(feature.toObject()).toEqual({ geom: parseWKT("POINT (3 4)"), name: "t1", pop: 12 });
    expect(() => feature.setAttributes({ name: "x", pop: 1.5 })).toThrow(
      "town.1, attribute pop: 1.5 is not an Integer",
    );
    expect(feature.getAttribute("name")).toBe("t1");
  });

  test("has bounds round the geometries in its own CRS", () => {
    const builder = new SimpleFeatureTypeBuilder().setName("t").setCRS("EPSG:4326").add("a", "Point").add("b", "Point");
    const type = builder.add("c", "Point", { crs: "EPSG:3857" }).buildFeatureType();
    const box = SimpleFeatureBuilder.build(type, ["POINT (1 2)", "POINT (3 4)", "POINT (9e5 9e5)"]).getBounds();
    expect([box.toBBox(), box.crs.id]).toEqual([[1, 2, 3, 4], "EPSG:4326"]);
    expect(SimpleFeatureBuilder.build(type, []).getBounds().isEmpty()).toBe(true);
  });

  test("is GeoJSON to JSON.stringify, with text for what JSON lacks", () => {
    const builder = new SimpleFeatureTypeBuilder().setName("t").add("g", "Point").add("n", "Long").add("d", "Date");
    const type = builder.add("__proto__", "Binary").buildFeatureType();
    const feature = SimpleFeatureBuilder.build(type, ["POINT (1 2)", 2n ** 60n, "2020-01-31", Uint8Array.of(1)], "f");
    expect(JSON.stringify(feature)).toBe(
      '{"type":"Feature","id":"f","geometry":{"type":"Point","coordinates":[1,2]},' +
        '"properties":{"n":"1152921504606846976","d":"2020-01-31T00:00:00.000Z","__proto__":"AQ=="}}',
    );
  });
});

describe("SimpleFeatureBuilder", () => {
  const SHOP = new SimpleFeatureTypeBuilder()
    .setName("shop")
    .add("name", "String", { nillable: false, length: 5 })
    .add("tags", "JSON", { defaultValue: ["new"] })
    .add("pop", "Double", { restrictions: ["pop > 0"] })
    .buildFeatureType();

  test("takes values in order or by name, and starts afresh for each feature", () => {
    const builder = new SimpleFeatureBuilder(SHOP);
    const first = builder.add("a").set("pop", "2.5").buildFeature(1);
    const second = builder.addAll(["b", null]).buildFeature("x");
    expect([first.id, ...first.getAttributes()]).toEqual(["shop.1", "a", ["new"], 2.5]);
    expect([second.id, ...second.getAttributes()]).toEqual(["x", "b", null, null]);
  });

  test("shares no changeable value between features", () => {
    const feature = SimpleFeatureBuilder.build(SHOP, { name: "a" });
    const copy = SimpleFeatureBuilder.copy(feature);
    expect(copy.equals(feature)).toBe(true);
    feature.getAttribute("tags").push("old");
    expect([copy.getAttribute("tags"), SHOP.getDescriptor("tags").defaultValue]).toEqual([["new"], ["new"]]);
  });

  test("starts from a feature of another type", () => {
    expect(new SimpleFeatureBuilder(SHOP).init(town(4)).buildFeature().getAttributes()).toEqual(["t4", ["new"], 4]);
  });

  test.each([
    [[], "name: null is not allowed"],
    [["bakery"], "the limit is 5"],
    [["a", null, -1], "breaks the restriction pop > 0"],
    [["a", null, "many"], 'attribute pop: "many" is not a Double'],
    [["a", null, 1, 2], "takes only 3 values"],
    [{ nmae: "a" }, 'no attribute "nmae"'],
  ])("refuses %j", (values, message) => {
    expect(() => SimpleFeatureBuilder.build(SHOP, values)).toThrow(message);
  });
});
