import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describeWith, runPeer } from "@geo/testing";
import { expect, test } from "vitest";
import { feature } from "./gdal.js";
import { box, collection, visitSite } from "./user.js";

// biome-ignore format: a ring
const bowTie = (properties, x) => feature(properties, "Polygon", [[[x, 0], [x + 2, 2], [x + 2, 0], [x, 2], [x, 0]]]);
const PLOTS = {
  "plots.geojson": collection(
    ...[1, 5, 30].map((crop, i) => box({ name: `Plot ${i}`, crop }, i - 56, -16, i - 55, -15)),
  ),
};

describeWith(["chromium", "gdal"], "a layer", () => {
  const user = visitSite();

  test("is styled on the map, and exported as the picture that its command draws", async () => {
    await user.open(PLOTS);
    await user.fill({ "Colour by": "crop" });
    await user.fill({ Palette: "Reds", Reverse: true, Label: "name" });
    const swatches = await user.page
      .locator("#legend .swatch")
      .evaluateAll((all) => all.map(({ style }) => style.background));
    const colors = swatches.map(
      (rgb) =>
        `#${rgb
          .match(/\d+/g)
          .map((byte) => Number(byte).toString(16))
          .join("")}`,
    );
    // ColorBrewer's three Reds, from the darkest.
    expect(colors).toEqual(["#de2d26", "#fc9272", "#fee0d2"]);
    await expect.poll(() => user.colorsAt([-260, 60], [0, 60], [260, 60]), { timeout: 20_000 }).toEqual(colors);
    await user.fill({ "Size by": "crop" });
    expect(await user.text("#legend-sizes")).toMatch(/^crop\s+2\s+5\s+20$/);

    await user.tab("Export");
    await user.fill({ Format: "SVG", Title: "Crops & <plots>" });
    const picture = readFileSync(await user.download("SVG"), "utf8");
    expect(await user.text("#export-command")).toMatch(
      /^geo map plots\.svg countries\.zip .*plots\.geojson --color-by \d:crop/,
    );
    expect(picture).toBe(String((await user.run("#export-command")).read("plots.svg")));
    expect(picture).toContain("Plot 2");
  });

  test("is exported as a PNG of the command's size, and as a web page that draws itself", async () => {
    await user.total({ Mask: "countries", Points: "towns", Statistic: "Sum" });
    const picture = readFileSync(await user.download("PNG"));
    const header = (png) => png.subarray(0, 24);
    expect(header(picture)).toEqual(header((await user.run("#export-command")).read("hexagons.png")));

    const path = await user.download("Web page");
    user.origins.push("file://");
    const page = await user.page.context().newPage();
    await page.goto(pathToFileURL(path).href);
    await page.locator("canvas").first().waitFor();
    expect(await page.locator("body").innerText()).toContain("sum_population");
    await page.close();
  });

  describeWith(["peer:gdal"], "GeoParquet", () => {
    test("is written so that GDAL reads it, and as the command writes it", async () => {
      await user.total({ Mask: "countries", Points: "towns", Statistic: "Sum" });
      const read = (path) =>
        JSON.parse(
          runPeer("gdal", "ogr2ogr", ["-f", "GeoJSON", "/vsistdout/", path, "-lco", "COORDINATE_PRECISION=6"]),
        );
      const { features } = read(await user.download("GeoParquet", "WGS 84 lon/lat"));
      expect(features.map(({ properties }) => properties.sum_population)).toEqual([7]);
      expect(features).toEqual(read((await user.run("#export-command")).path("hexagons.parquet")).features);
    });
  });

  test("is exported with a filter that was typed and not applied, unless that is wrong", async () => {
    await user.open(PLOTS);
    await user.fill({ Filter: "crop > 2" });
    expect(await user.exported()).toHaveLength(2);
    expect(await user.expectSameAs("#export-command", "plots-2.geojson", ["GeoJSON", "WGS 84 lon/lat"])).toHaveLength(
      2,
    );
    await user.tab("Layer");
    await user.fill({ Filter: "crop >" });
    await user.tab("Export");
    await user.press("Download");
    expect(await user.page.locator("#filter-error").isVisible()).toBe(true);
    expect(await user.text("#messages")).toBe("");
  });

  test("is fixed and simplified only where its filter passes", async () => {
    await user.open({ "ties.geojson": collection(bowTie({ n: 1 }, 0), bowTie({ n: 2 }, 5), bowTie({ n: 3 }, 10)) });
    await user.fill({ Filter: "n = 2", Tolerance: "0.01" });
    await user.press("Fix");
    await user.press("Simplify");
    await user.download("GeoPackage", "In the layer’s own");
    expect(await user.expectSameAs("#export-command", "ties.gpkg")).toEqual([{ n: 2 }]);
    await user.tab("Layer");
    await user.fill({ Filter: "" });
    await user.press("Validate geometry");
    expect(await user.text("#verdict")).toBe("2 of 3 features are invalid");
    const rings = (await user.exported()).map(({ geometry }) => geometry.coordinates.flat(Infinity).length / 2);
    expect(rings).toEqual([5, 8, 5]);
  });

  test("gives the nearest name for an unknown attribute, and not all two hundred", async () => {
    const names = [...Array.from({ length: 200 }, (_, i) => `column${i}`), "population"];
    await user.open({ "wide.csv": `lon,lat,${names}\n1,2,${names.map(() => 3)}\n` });
    await user.fill({ Filter: "populaton > 1" });
    await user.press("Apply");
    expect(await user.text("#filter-error")).toMatch(/^.{20,400}Did you mean "?population"?\?/s);
  });

  test("has its card and its legend below the map on a narrow phone", async () => {
    await user.open(PLOTS);
    await user.fill({ "Colour by": "crop" });
    await user.page.setViewportSize({ width: 320, height: 640 });
    await user.press("Zoom to layer");
    await user.page.locator("#map").click();
    await user.page.locator("#attributes").waitFor();
    const [map, ...cards] = await Promise.all(
      ["#map", "#legend", "#attributes"].map((id) => user.page.locator(id).boundingBox()),
    );
    for (const card of cards) expect(card.y).toBeGreaterThanOrEqual(map.y + map.height);
    await user.tab("Join");
    expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
