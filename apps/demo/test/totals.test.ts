import { describeWith } from "@geo/testing";
import { expect, test } from "vitest";
import { feature, filesFromGDAL, readWithGDAL } from "./gdal.js";
import { box, collection, point, visitSite } from "./user.js";

const DISTRICTS = [box({ code: "01", pop: 600 }, -2, 52, -1, 53), box({ code: "02", pop: 90 }, -1, 52, 0, 53)];
const FILES = {
  "districts.geojson": collection(...DISTRICTS),
  "shops.csv": "lon,lat,id,sales,kind\n-1.5,52.5,1,10,a\n-1.49,52.51,2,20,b\n-0.5,52.2,3,5,a\n",
  // biome-ignore format: a line
  "roads.geojson": collection(feature({ lanes: 2 }, "LineString", [[-1.5, 52.25], [-1.5, 52.75]])),
};
/** Of the meridian from 52.25° to 52.75° on WGS 84, by PROJ's geod. */
const ROAD_METRES = 55_638.416;
const sum = (rows, name) => rows.reduce((total, row) => total + row[name], 0);

describeWith(["chromium", "gdal"], "totals", () => {
  const user = visitSite();
  const chosen = (id) => user.page.locator(`${id} option:checked`).innerText();

  test.each([
    [{ Shape: "Square", Side: "20km", Mask: "districts", Points: "roads" }, "length", ROAD_METRES],
    [{ Shape: "H3", Resolution: "4:", Points: "districts", Mask: "None: all" }, "sum_pop", 690],
    [{ Shape: "British", Side: "10km", Mask: "districts", Points: "shops", "A column for": "kind" }, "sum_sales_a", 15],
    [{ Shape: "INSPIRE", Side: "50km", Mask: "None: a box", Points: "shops", Statistic: "Median" }, "median_sales", 20],
    [{ Shape: "Hexagon", Side: "30km", Mask: "districts", Points: "shops", "Find hot": true }, "sum_sales", 35],
  ])("totals %o as its command does", async (form, column, total) => {
    await user.open(FILES);
    await user.total(form);
    expect(sum(await user.expectSameAs("#command", "grid.gpkg"), column)).toBeCloseTo(total, 2);
  });

  test("totals in another layer's zones as its command does", async () => {
    await user.open(FILES);
    await user.total({ Shape: "A layer’s", Zones: "districts", Points: "shops" }, "Total in zones");
    expect(await user.text("#legend h2 >> nth=0")).toBe("sum_sales");
    expect(await user.expectSameAs("#command", "totals.gpkg")).toEqual([
      { code: "01", pop: 600, sum_sales: 30 },
      { code: "02", pop: 90, sum_sales: 5 },
    ]);
  });

  test("joins a table by the keys that match, and chains the commands of a grid of that", async () => {
    await user.open({ "districts.geojson": FILES["districts.geojson"], "votes.csv": "votes;ward\n700;1\n300;2\n" });
    await user.tab("Join");
    await user.fill({ Layer: "districts", Table: "votes" });
    await user.press("Join table");
    expect(await user.text("#join-error")).toContain("the “Ignore case, spaces and leading zeros” option");
    await user.field("Ignore case, spaces and leading zeros").check();
    await user.press("Join table");
    expect(await user.expectSameAs("#join-command", "joined.gpkg")).toEqual([
      { code: "01", pop: 600, votes: 700 },
      { code: "02", pop: 90, votes: 300 },
    ]);
    await user.total({ Side: "40km", Mask: "districts", Points: "districts-votes", Attribute: "votes" });
    expect(await user.text("#command")).toMatch(/^geo join .*\ngeo grid .*--data districts-votes\.gpkg/);
    expect(sum(await user.expectSameAs("#command", "grid.gpkg"), "sum_votes")).toBeCloseTo(1000, 4);
  });

  test("keeps the user's layers in the form when one is read again, and asks when one is removed", async () => {
    await user.open(FILES);
    await user.total({ Side: "20km", Mask: "districts", Points: "shops" });
    const before = await user.exported();
    await user.readAgain("shops", { Encoding: "windows-1252" });
    await user.readAgain("districts", { CRS: "EPSG:4326" });
    await user.total({});
    expect(await user.exported()).toEqual(before);
    for (const name of ["districts", "shops"]) await user.press(`Remove ${name}`);
    await user.tab("Grid");
    expect([await chosen("#grid-mask"), await chosen("#grid-data")]).toEqual(["Choose…", "None"]);
  });

  test("gives the command's warning where the points name only an ellipsoid", async () => {
    const flags = ["-a_srs", "+proj=longlat +ellps=intl +no_defs"];
    await user.open({ ...FILES, ...filesFromGDAL("vague.shp", [point({ n: 1 }, -1.5, 52.5)], ...flags) });
    await user.total({ Side: "20km", Mask: "districts", Points: "vague" });
    const [, warning] = /^warning: (.*datum.*)$/m.exec((await user.run("#command")).stderr);
    expect(await user.text("#messages")).toContain(warning);
    expect(await user.text("#grid-notes")).toContain(warning);
  });

  test("goes on where no datum shift is known, if that is ticked on either tab", async () => {
    const inCRS = (name, code) => filesFromGDAL(`${name}.gpkg`, [box({}, 116, 39, 117, 40)], "-a_srs", `EPSG:${code}`);
    // China 2000 is within metres of WGS 84, but no shift is published for Xian 1980.
    await user.open({ ...inCRS("modern", 4490), ...inCRS("county", 4610), "wells.csv": "lon,lat\n116.5,39.5\n" });
    await user.total({ Side: "20km", Mask: "county", Points: "wells" });
    const option = "Go on where no datum shift is known";
    expect(await user.text("#grid-error")).toContain(`the “${option}” option`);
    expect(await user.field(option).count()).toBe(1);
    await user.tab("Export");
    await user.field(option).check();
    await user.total({});
    expect(await user.text("#grid-notes")).toContain("No datum shift");
    expect(sum(await user.expectSameAs("#command", "grid.gpkg"), "count")).toBe(1);
    await user.total({ Mask: "modern" });
    expect(await user.text("#grid-result")).toMatch(/--mask modern\.gpkg.*Totalled 1 point/s);
  });

  test("makes cells of their true size over a mask in Web Mercator, and keeps a national grid", async () => {
    const inCRS = (name, code) => filesFromGDAL(`${name}.gpkg`, DISTRICTS, "-t_srs", `EPSG:${code}`);
    await user.open({ ...inCRS("web", 3857), ...inCRS("national", 27700) });
    await user.total({ Shape: "Square", Side: "20km", Mask: "web", Points: "None" });
    expect(await user.text("#messages")).toBe("");
    await user.expectSameAs("#command", "grid.gpkg");
    const sql = "SELECT ST_Area(geometry, 1) AS area FROM squares";
    const areas = (await user.exported("-dialect", "sqlite", "-sql", sql)).map(
      ({ properties }) => properties.area / 4e8,
    );
    expect(areas).toEqual(areas.map(() => expect.closeTo(1, 2)));

    await user.total({ Mask: "national" });
    await user.select("squares");
    expect(await user.text("#layer-crs")).toContain("EPSG:27700");
    await user.press("Mercator");
    await user.total({ "Grid’s CRS": "The map’s" });
    expect(await user.text("#messages")).toContain("set the “Grid’s CRS” option to Automatic for true sizes");
  });

  test("reads the hemispheres of a box, and refuses what is no number", async () => {
    await user.total({ Shape: "Square", Side: "1deg", Points: "None", Mask: "None: a box", West: "12W, 35N, 9W, 37N" });
    expect(await user.text("#command")).toContain("--bbox -12,35,-9,37");
    expect((await user.layers())[0]).toBe("squares: 6 cells");
    await user.total({ West: "12x, 35, 32, 62" });
    expect(await user.text("#grid-error")).toContain("not “12x, 35, 32, 62”");
  });

  test("cuts lines to the mask, whatever the mode was", async () => {
    // biome-ignore format: a ring
    const wedge = feature({}, "Polygon", [[[0.5, 0.5], [3.5, 0.5], [0.5, 3.5], [0.5, 0.5]]]);
    await user.open({ "wedge.geojson": collection(wedge) });
    await user.total({ Mask: "wedge", Mode: "Within", Shape: "Lines", Side: "2deg" });
    const { features } = readWithGDAL((await user.run("#command")).path("grid.gpkg"));
    for (const lines of [features, await user.exported()])
      expect(lines.map(({ geometry }) => geometry.coordinates.flat(2).join(" "))).toEqual(["0.5 2 2 2", "2 0.5 2 2"]);
  });

  test("shows a grid over Fiji, and not the world between its halves", async () => {
    await user.open({ "fiji.geojson": collection(box({}, 177, -19, 180, -16), box({}, -180, -19, -178, -16)) });
    await user.press("Winkel Tripel");
    await user.total({ Shape: "Square", Side: "50km", Mask: "fiji", Points: "None" });
    await user.page.locator("#map").focus();
    await user.page.keyboard.press("Enter");
    await user.page.locator("#attributes").getByText("row", { exact: true }).waitFor();
    // A pixel of the view is about a kilometre.
    const xAt = async (x) => {
      await user.page.locator("#map").hover({ position: { x, y: 500 } });
      return Number(/x (\S+)/.exec(await user.text("#coordinates"))[1].replaceAll(",", ""));
    };
    expect((await xAt(400)) - (await xAt(300))).toBeLessThan(150_000);
  });

  test("keeps the last good result when a new one would hold nothing", async () => {
    await user.open(FILES);
    await user.total({ Side: "20km", Mask: "districts", Points: "shops" });
    const before = [await user.layers(), await user.text("#command")];
    for (const form of [
      { Mask: "countries" },
      { Shape: "H3" },
      { Shape: "Square", Points: "None", Mode: "Within", Side: "5000km" },
    ]) {
      await user.total(form);
      expect(await user.text("#grid-error")).toMatch(/^No /);
      expect([await user.layers(), await user.text("#command")]).toEqual(before);
    }
  });

  test("begins with an attribute that is worth a total, or else with a count", async () => {
    await user.open({ ...FILES, "stops.csv": "stop_id,stop_lon,stop_lat\n1,-1.5,52.5\n" });
    await user.select("shops");
    await user.press("Total it…");
    expect([await chosen("#grid-statistic"), await chosen("#grid-field")]).toEqual(["Sum", "sales"]);
    await user.fill({ Points: "stops" });
    expect(await chosen("#grid-statistic")).toBe("Count");
  });

  test("cancels on Escape", async () => {
    await user.tab("Grid");
    await user.fill({ Side: "700m", Mask: "countries", Points: "None" });
    const before = await user.layers();
    await user.page.getByRole("button", { name: "Make grid" }).click();
    await user.page.keyboard.press("Escape");
    await user.idle();
    expect([await user.text("#messages p"), await user.layers()]).toEqual(["Cancelled", before]);
  });
});
