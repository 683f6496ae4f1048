import { expect, test } from "vitest";
import { createProgram } from "../src/program.js";
import { geoJSON, rectangle, workplace } from "./geo.js";

const EXTRA = Array.from({ length: 200 }, (_, i) => `extra${i}`);
const FILES = {
  "towns.csv": `${EXTRA},lon,lat,name,population\n${EXTRA},1,1,Aby,5\n`,
  "states.geojson": geoJSON([{ state: "Aby" }, "Polygon", rectangle(0, 0, 2, 2)]),
};
const GRID = "grid a.csv --size 1deg --data towns.csv";

test.each([
  ["covnert a b", "convert"],
  ["help gird", "grid"],
  ["convert towns.csv a.csv --to-crs ESPG:3857", "EPSG"],
  ["convert towns.csv a.csv --where INTERSECT(geometry,geometry)", "INTERSECTS"],
  ["map a.svg towns.csv --colour-by=name", "--color-by"],
  ["info towns.csv --x lon", "--x-column"],
  [`${GRID} --shape hexgon`, "hexagon"],
  [`${GRID} --stat meen:population`, "mean"],
  [`${GRID} --stat sum:popultion`, "population"],
  [`${GRID} --by nmae`, "name"],
  ["info towns.csv --layer twons", "towns"],
  ["info towns.csv --x-column lno --y-column lat", "lon"],
  ["info towns.csv --from-format cvs", "csv"],
  ["convert towns.csv a.gpgk", ".gpkg"],
  ["convert towns.csv a.csv --where Population>1", "population"],
  ["convert towns.csv a.csv --sort popluation:desc", "population"],
  ["convert towns.csv a.csv --field a=geodesicAera(geom)", "geodesicArea"],
  ["convert towns.csv a.csv --buffer 5miles", "mi"],
  ["join states.geojson towns.csv a.csv --on state=nam", "name"],
  ["map a.svg states.geojson towns.csv --color-by pop", "population"],
  ["map a.svg states.geojson towns.csv --stroke stats:white", "states"],
  ["map a.svg towns.csv --color-by population --palette virdis", "Viridis"],
  ["map a.pgn towns.csv", "png"],
])("geo %s suggests %s", (line, nearest) => {
  const { status, stderr } = workplace(FILES).run(line);
  expect(status).toBeGreaterThan(0);
  expect(stderr).toContain(`. Did you mean ${nearest}?\n`);
  expect(stderr.length).toBeLessThan(400);
});

const withFlags = createProgram().commands.filter(({ options }) => options.length > 3);

test.each(withFlags.map((command) => [command.name(), command]))(
  "the help of geo %s starts with an example and a few flags",
  (name, command) => {
    const [start, flags] = command.helpInformation().split("\nMost used:\n");
    expect(start).toContain(`\n  geo ${name} `);
    expect(start).not.toMatch(/^ {2}--/m);
    expect(flags.split("\n\n")[0].match(/^ {2}--/gm).length).toBeLessThanOrEqual(8);
  },
);

test("a raster is named for what it is", () => {
  workplace({ "a.tif": "II*\0\x08\0\0\0" }).refuses("info a.tif", 1, "rasters are not read");
});
