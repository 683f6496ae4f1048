import type { SimpleFeatureSource } from "@geo/feature";

// Makes hexagons as features and sums their areas, and times the last of so many rounds. Loading is not timed.

export interface Tally {
  readonly count: number;
  /** In square metres. */
  readonly area: number;
}

/** The size of a box that holds so many columns and rows of hexagons, with a little to spare. */
function boxFor(side: number, columns: number, rows: number): [width: number, height: number] {
  return [side * (1.5 * columns + 0.75), side * Math.sqrt(3) * (rows + 0.25)];
}

function tallyOf(grid: SimpleFeatureSource): Tally {
  let [count, area] = [0, 0];
  for (const cell of grid.getFeatures()) {
    count++;
    area += cell.getDefaultGeometry()?.getArea() ?? 0;
  }
  return { count, area };
}

const WORK: Record<string, (...args: string[]) => Promise<() => Tally>> = {
  async box(side, columns, rows) {
    const { fitGrid } = await import("@geo/grid");
    const size = Number(side);
    return () => tallyOf(fitGrid({ shape: "hexagon", size, bbox: [0, 0, ...boxFor(size, +columns, +rows)] }).grid);
  },

  async mask(side, outline) {
    const { fitGrid } = await import("@geo/grid");
    const { ALBERS, readAll } = await import("../data/australia.js");
    const { decode } = await import("@geo/referencing");
    const [mask, crs] = [await readAll(outline), decode(ALBERS)];
    return () => tallyOf(fitGrid({ shape: "hexagon", size: Number(side), mask, crs }).grid);
  },

  /** Turf works in degrees, so its box lies on the equator, where they are square. */
  async turf(side, columns, rows) {
    const [{ hexGrid }, { area }] = await Promise.all([import("@turf/hex-grid"), import("@turf/area")]);
    const metresPerDegree = (6_371_008.8 * Math.PI) / 180;
    const [east, north] = boxFor(+side, +columns, +rows).map((metres) => metres / 2 / metresPerDegree);
    return () => {
      const cells = hexGrid([-east, -north, east, north], +side, { units: "meters" });
      return { count: cells.features.length, area: area(cells) };
    };
  },
};

const [rounds, name, ...args]: string[] = process.argv.slice(2);
for (let round = 1; round < Number(rounds); round++) (await WORK[name](...args))();
const work: () => Tally = await WORK[name](...args);
const start: number = performance.now();
const tally: Tally = work();
console.log(JSON.stringify({ ...tally, seconds: (performance.now() - start) / 1000 }));
