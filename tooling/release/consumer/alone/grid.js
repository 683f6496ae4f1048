import { fitGrid, getCellSystem } from "@geo/grid";

export default [
  fitGrid({ shape: "square", size: "10deg", bbox: [110, -45, 150, -5] }).grid.getCount(),
  (await getCellSystem("quadkey")).cellAt([100, -20], 2, { crs: "EPSG:4326" }),
  await getCellSystem("h3").catch(({ message }) => message),
];
