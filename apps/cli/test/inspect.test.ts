import { expect, test } from "vitest";
import { geoJSON, rectangle, workplace } from "./geo.js";

const FILES = {
  "lots.geojson": geoJSON(
    [{ "lot\u001b[2J": 1 }, "Polygon", rectangle(1, 2, 3, 4)],
    [
      {},
      "Polygon",
      [
        [
          [0, 0],
          [2, 2],
          [2, 0],
          [0, 2],
          [0, 0],
        ],
      ],
    ],
  ),
};

test("info gives layers, counts, bounds, CRS and fields", () => {
  const place = workplace(FILES);
  expect(JSON.parse(place.ok("info lots.geojson --json").stdout).layers).toMatchObject([
    {
      name: "lots",
      count: 2,
      geometry: "Polygon",
      bounds: [0, 0, 3, 4],
      crs: { id: "EPSG:4326" },
      fields: [{ type: "Integer" }],
    },
  ]);
  const { stdout } = place.ok("info lots.geojson");
  expect(stdout).toMatch(/Features +2\n.*Bounds +0, 0, 3, 4\nCRS +EPSG:4326 WGS 84/s);
  expect(stdout).toContain("lot\\x1b[2J");
});

test("validate gives each invalid feature's id, reason and place, and exit status 1", () => {
  const place = workplace(FILES);
  expect(place.run("validate lots.geojson")).toMatchObject({
    status: 1,
    stdout: "lots.2: Self-intersection at (1 1)\n",
  });
  expect(JSON.parse(place.run("validate lots.geojson --json").stdout)).toMatchObject({
    id: "lots.2",
    location: [1, 1],
  });
  place.ok("convert lots.geojson mended.shp --make-valid");
  expect(place.ok("validate mended.shp").stdout).toBe("");
});

test("crs describes a code, searches by words, and identifies a .prj and a data file", () => {
  const place = workplace(FILES);
  expect(place.ok("crs 3005").stdout).toMatch(/EPSG:3005\n.*NAD83 \/ BC Albers.*British Columbia/s);
  expect(place.ok("crs bc albers").stdout).toMatch(/^EPSG:3005 +NAD83 \/ BC Albers/);
  expect(place.ok("crs 3005 --proj").stdout).toMatch(/^\+proj=aea .*\+lon_0=-126/);
  expect(place.ok("crs lots.geojson").stdout).toContain("EPSG:4326");
  const saved = workplace({ "a.prj": Buffer.from(`\ufeff${place.ok("crs 3005 --wkt esri").stdout}`, "utf16le") });
  expect(saved.ok("crs a.prj").stdout).toMatch(/^Code +EPSG:3005/);
  place.refuses("crs 999999", 1, "999999");
  place.refuses("crs zzzz qqqq", 1, 'No CRS matches "zzzz qqqq"');
  place.refuses("crs gone.prj", 1, "gone.prj: no such file");
});

test("info shows the sound layers of a folder, and then fails for the damaged one", () => {
  const { stdout, stderr, status } = workplace({ ...FILES, "roads.shp": "not a shapefile" }).run("info .");
  expect([stdout, status]).toEqual([expect.stringMatching(/^Layer +lots\nFeatures +2\n/), 1]);
  expect(stderr).toMatch(/^geo: .*roads\.shp: 15 bytes are too few for a shapefile's header$/m);
});
