import type { CellSystemName, GridMode, GridShape, Orientation, Position } from "@geo/grid";
import type { BBox } from "@geo/referencing";
import { type Command, Option } from "commander";
import { SYSTEMS } from "../flags/cells.js";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { addReadFlags, type ReadFlags } from "../flags/reading.js";
import {
  addNeighborhoodFlags,
  addTotalFlags,
  MAX_CELLS,
  STATISTICS_HELP,
  type TotalFlags,
} from "../flags/totalling.js";
import { numbers, whole, words } from "../flags/values.js";
import { addWriteFlags, OUTPUT_HELP, type WriteFlags } from "../flags/writing.js";
import { startHelpWith } from "../terminal/help.js";

export interface GridFlags extends TotalFlags, ReadFlags, WriteFlags, DatumFlags {
  readonly shape: GridShape;
  readonly size?: string;
  readonly area?: string;
  readonly cells?: number;
  readonly system?: CellSystemName;
  readonly resolution?: number;
  readonly orientation?: Orientation;
  readonly origin?: Position;
  readonly vertexSpacing?: string;
  readonly levels?: readonly string[];
  readonly centers?: boolean;
  readonly maxCells: number;
  readonly bbox?: BBox;
  readonly mask?: string;
  readonly layer?: string;
  readonly where?: string;
  readonly maskCrs?: string;
  readonly crs?: string;
  readonly mode?: GridMode;
  readonly points?: string;
  readonly pointsLayer?: string;
  readonly pointsWhere?: string;
  readonly pointsCrs?: string;
  readonly insideMask?: boolean;
  readonly smooth?: number;
  readonly hotSpots?: boolean;
}

const SHAPES: GridShape[] = ["square", "oblong", "hexagon", "triangle", "oval", "lines"];
const MODES: GridMode[] = ["within", "center", "intersects", "clip"];

const EXAMPLES = `${STATISTICS_HELP}

Cells carry id, col and row, or in a system id and code, then the statistics. A size in metres over lon/lat data picks
an equal-area CRS. With --mask, or with --data and no region, the lattice starts from the CRS's origin, so
that separate runs line up.

Examples:
  geo grid cells.geojson --shape square --size 0.5deg --bbox 110,-45,155,-10
  geo grid fiji.gpkg --shape hexagon --area 100km2 --mask countries.shp --where "NAME = 'Fiji'" --mode clip
  geo grid people.svg --shape hexagon --size 50km --mask oz.shp --data towns.csv --stat sum:population
  geo grid roads.gpkg --size 1km --data roads.shp --stat length --by class
  geo grid crimes.png --system h3 --resolution 8 --data crimes.csv --hot-spots
  geo grid people.gpkg --system inspire --size 10km --data census.csv --from-cells inspire:GRD_ID --stat sum:T
  geo grid graticule.shp --shape lines --size 2deg --levels 10deg --bbox 110,-45,150,-5`;

export function defineGrid(program: Command): void {
  const command = program
    .command("grid")
    .description("lay a grid over an area, and total points, lines or polygons in its cells")
    .argument("<out>", OUTPUT_HELP)
    .optionsGroup("Cells:")
    .addOption(new Option("--shape <shape>", "the cells' shape").choices(SHAPES).default("square"))
    .option("--size <length>", "a side, like 500m, 25km or 0.5deg, or in the CRS's units; 20x10km for oblongs")
    .addOption(new Option("--area <area>", "a cell's area, like 100km2 or 5ha").conflicts("size"))
    .addOption(
      new Option("--cells <n>", "pick a round size that gives about so many cells")
        .argParser(whole)
        .conflicts(["size", "area", "resolution"]),
    )
    .addOption(
      new Option("--system <name>", "cells that have codes: inspire and bng take --size, quadkey and h3 --resolution")
        .choices(SYSTEMS)
        .conflicts(["shape", "area", "orientation", "origin", "vertexSpacing", "levels"]),
    )
    .option("--resolution <n>", "of h3, from 0 to 15, or of quadkey, from 1 to 25", whole)
    .addOption(new Option("--orientation <way>", "of hexagons and triangles").choices(["flat", "angled"]))
    .option("--origin <x,y>", "where the lattice starts, in the grid's CRS", numbers("x,y"))
    .option("--vertex-spacing <length>", "add vertices, so that edges can curve in another CRS")
    .option("--levels <length,…>", "lines: the spacings of levels 2, 3 and so on; --size is level 1", words)
    .option("--centers", "write each cell's centre instead of its outline")
    .option("--max-cells <n>", "refuse a larger grid", whole, MAX_CELLS)
    .optionsGroup("Region:")
    .option("--bbox <minX,minY,maxX,maxY>", "a box in --crs; lon/lat with auto", numbers("minX,minY,maxX,maxY"))
    .addOption(new Option("--mask <file>", "a file or URL of polygons").conflicts("bbox"))
    .option("--layer <name>", "the mask's layer")
    .option("--where <cql>", "a filter on the mask's features")
    .option("--mask-crs <crs>", "the mask's CRS, if it states none or a wrong one")
    .option("--crs <crs>", 'the CRS of the grid, by default the mask\'s; "auto" picks an equal-area one')
    .addOption(
      new Option("--mode <mode>", "which cells: by default intersects, or within a box without --data").choices(MODES),
    );
  addTotalFlags(command, "cells").option(
    "--inside-mask",
    "keep the cells whole, but total only what lies in the mask or box",
  );
  addNeighborhoodFlags(command)
    .optionsGroup("Points alone, each of a MultiPoint with its whole value:")
    .addOption(new Option("--points <file>", "a file or URL of points to total, in place of --data").conflicts("data"))
    .option("--points-layer <name>", "their layer")
    .option("--points-where <cql>", "a filter on them")
    .option("--points-crs <crs>", "their CRS, if they state none or a wrong one");
  addDatumFlags(addWriteFlags(addReadFlags(command.optionsGroup("Input:"))))
    .addHelpText("after", EXAMPLES)
    .action(async (output, flags) => (await import("./run.js")).runGrid(output, flags));
  startHelpWith(
    command,
    "map.png --shape hexagon --size 25km --data towns.csv --stat sum:pop",
    "--shape --size --data --stat --mask --bbox --title --overwrite",
  );
}
