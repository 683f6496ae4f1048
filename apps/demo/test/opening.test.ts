import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, run, runPeer, scratchFolder, serveFiles } from "@geo/testing";
import { expect, test } from "vitest";
import { filesFromGDAL } from "./gdal.js";
import { box, collection, point, visitSite, zip } from "./user.js";

const WELLS = [point({ name: "Åre" }, 13.08, 63.4), point({ name: "Malmö" }, 13, 55.6)];
const place = ({ geometry }) => geometry.coordinates.slice(0, 2).map((degrees) => Number(degrees.toFixed(4)));
const without = (files, name) => Object.fromEntries(Object.entries(files).filter(([key]) => key !== name));

describeWith(["chromium", "gdal"], "opening files", () => {
  const user = visitSite();

  async function expectWells() {
    const features = await user.exported();
    expect(features.map((each) => [each.properties.name, ...place(each)])).toEqual([
      ["Åre", 13.08, 63.4],
      ["Malmö", 13, 55.6],
    ]);
  }

  async function openURL(origin, name) {
    user.origins.push(origin);
    await user.press("URL…");
    await user.fill({ Address: `${origin}/${name}` });
    await user.press("Open");
  }

  test.each([
    ["wells.kml", "-f", "KML"],
    ["wells.kmz", "-f", "LIBKML"],
    ["wells.gpx"],
    [
      "wells.xlsx",
      "-dialect",
      "sqlite",
      "-sql",
      "SELECT name, ST_X(geometry) AS lon, ST_Y(geometry) AS lat FROM source",
    ],
  ])("opens the %s that GDAL writes", async (name, ...flags) => {
    await user.open(filesFromGDAL(name, WELLS, ...flags));
    await expectWells();
  });

  describeWith(["peer:gdal"], "columns", () => {
    test.each([
      ["wells.parquet", "ZSTD"],
      ["snappy.parquet", "SNAPPY"],
      ["wells.arrow", "LZ4"],
    ])("opens the %s that GDAL writes with %s", async (name, codec) => {
      const [source, path] = ["wells.geojson", name].map((each) => join(scratchFolder(), each));
      writeFileSync(source, collection(...WELLS));
      runPeer("gdal", "ogr2ogr", [path, source, "-lco", `COMPRESSION=${codec}`]);
      await user.open({ [name]: readFileSync(path) });
      await expectWells();
    });
  });

  test("opens a URL with its sidecars, and names it in the command", async () => {
    const allow = (_, response) => void response.setHeader("access-control-allow-origin", "*");
    const { origin } = await serveFiles(filesFromGDAL("wells.shp", WELLS, "-t_srs", "EPSG:3006"), allow);
    await openURL(origin, "wells.shp");
    await expectWells();
    expect(await user.text("#export-command")).toContain(`geo convert ${origin}/wells.shp wells.geojson`);
    await user.expectSameAs("#export-command", "wells.geojson", ["GeoJSON", "WGS 84 lon/lat"]);
  });

  test("says what to do when a server does not let the page read it", async () => {
    const { origin } = await serveFiles({ "wells.geojson": collection(...WELLS) });
    await openURL(origin, "wells.geojson");
    expect(await user.text("#messages")).toMatch(/wells\.geojson: .*download the file, and open that/);
  });

  test("gives a CRS, by its name, to one layer of a zip, and keeps the filters and edits of both", async () => {
    const bare = without(filesFromGDAL("bare.shp", WELLS, "-t_srs", "EPSG:3006"), "bare.prj");
    await user.open({ "two.zip": zip(bare, filesFromGDAL("placed.shp", WELLS)) });
    for (const name of ["placed", "bare"]) {
      await user.select(name);
      await user.fill({ Filter: "name = 'Åre'" });
      await user.press("Fix");
    }
    await user.readAgain("bare", { CRS: "sweref99 tm" });
    expect(await user.text("#messages")).toMatch(/^“sweref99 tm” is taken as .* \(EPSG:3006\)/);
    for (const [name, code] of Object.entries({ bare: "EPSG:3006", placed: "EPSG:4326" })) {
      await user.select(name);
      expect(await user.text("#layer-tools")).toMatch(new RegExp(`${code}.*Fixed 0 geometries`, "s"));
      expect((await user.exported()).map(place)).toEqual([[13.08, 63.4]]);
    }
  });

  test("lists the CRSs that a name may mean, in the reading options too", async () => {
    await user.open({ "sites.csv": "easting,northing\n530000,180000\n" });
    await user.page.locator("#messages").getByRole("button", { name: "Reading options…" }).click();
    await user.page.keyboard.insertText("british national grid");
    await user.page.getByRole("option", { name: "EPSG:27700" }).click();
    await user.press("Read again");
    expect(await user.text("#layer-crs")).toBe("OSGB36 / British National Grid (EPSG:27700)");
  });

  test("opens the sound layers beside a damaged one", async () => {
    const bad = filesFromGDAL("bad.shp", WELLS);
    const path = join(scratchFolder(), "two.gpkg");
    writeFileSync(path, filesFromGDAL("good.gpkg", WELLS)["good.gpkg"]);
    run("ogr2ogr", ["-update", path, path, "-nln", "bad", "-sql", "SELECT geom, 'doomed' AS name FROM good"]);
    const pages = readFileSync(path);
    const start = 4096 * Math.floor(pages.indexOf("doomed") / 4096);
    const good = filesFromGDAL("good.shp", WELLS);
    const inputs = {
      "cut.zip": zip(good, bad, { "bad.shp": bad["bad.shp"].subarray(0, -9) }),
      "junk.zip": zip(good, bad, { "bad.shp": Buffer.alloc(200) }),
      "two.gpkg": pages.fill(0xff, start, start + 4096),
    };
    for (const [name, bytes] of Object.entries(inputs)) {
      await user.open({ [name]: bytes });
      expect((await user.layers()).slice(0, -2)).toEqual(["good: 2 points"]);
      expect(await user.page.locator("#messages .warning p").allInnerTexts()).toEqual([
        expect.stringMatching(/^A layer was left out\. .*bad.*: .* again\.?$/),
      ]);
      expect(await user.page.locator("#layer-notes .warning").count()).toBe(0);
      await user.press("Remove good");
    }
  });

  test("says in plain words what is wrong with a part of a file, and what to do", async () => {
    const parts = filesFromGDAL("wells.shp", WELLS);
    const cut = (bytes) => bytes.subarray(0, Math.floor(0.6 * bytes.length));
    const cases = [
      ["wells.gpkg", cut(filesFromGDAL("wells.gpkg", WELLS)["wells.gpkg"]), /cut short.*download or copy it again/],
      ["wells.zip", cut(zip(parts)), /cut short\. Download or export the file again/],
      ["wells.geojson", cut(Buffer.from(collection(...WELLS))), /Download or export the file again/],
      ["wells.prj", parts["wells.prj"], /wells\.shp is missing; open all the parts together/],
      ["wells.zip", zip(without(parts, "wells.shp")), /wells\.shp is missing.*open all the shapefile's parts together/],
    ];
    for (const [name, bytes, words] of cases) {
      await user.open({ [name]: bytes });
      expect(await user.text("#messages")).toMatch(words);
      expect(await user.text("#messages")).not.toContain("Reading options");
    }
  });

  test("leads from a message to the control that it names", async () => {
    const follow = async () => {
      await user.page.locator("#messages").getByRole("button", { name: "Reading options…" }).first().click();
      return user.page.evaluate(() => document.activeElement.labels[0].textContent.trim());
    };
    await user.open({ "pipes.csv": 'name,lon,lat\n"12 inch,10,50\nother,11,51\n' });
    expect(await user.text("#messages")).toContain("the “Plain quotes, which enclose nothing” option");
    expect(await follow()).toBe("Plain quotes, which enclose nothing");
    await user.page.keyboard.press("Space");
    await user.press("Read again");
    expect((await user.layers())[0]).toBe("pipes: 2 points");

    await user.open(without(filesFromGDAL("lots.shp", [box({}, 10, 50, 11, 51)]), "lots.prj"));
    expect(await user.text("#messages")).toContain("“CRS” in the layer’s Reading options");
    expect(await follow()).toBe("CRS");
    await user.press("Cancel");
    await user.fill({ Filter: "DWITHIN(the_geom, POINT(10 50), 5, kilometers)" });
    await user.press("Apply");
    expect(await user.text("#filter-error")).toContain("“CRS” in the layer’s Reading options");
  });
});
