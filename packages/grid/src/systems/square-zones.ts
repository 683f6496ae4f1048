import type { ZoneAddressing, ZoneList, Zones } from "@geo/analysis/internal";
import type { SimpleFeature, SimpleFeatureType } from "@geo/feature";
import { ReferencedEnvelope } from "@geo/referencing";
import { gridFromLayout } from "../create-grid.js";
import { createLayout } from "../options.js";
import { byCode } from "../stored/describe.js";
import { endlessZones } from "../zones/endless-zones.js";
import { type CellPlan, cellType, type ZonesMaker } from "./plan.js";
import { type SquareRules, sheetOf } from "./squares.js";

/** A system's squares as zones. They are those of a plain grid, which is why they are as quick, with codes. */
export function squareZones(rules: SquareRules, { crs, resolution, region, geometry, maxCells }: CellPlan): ZonesMaker {
  const { lattice, range } = sheetOf(rules, resolution);
  const options = { geometry, maxCells, indices: true };
  const typeOf = (plain: SimpleFeatureType): SimpleFeatureType =>
    cellType(plain.getDescriptor(0).binding, crs, plain.getDescriptor(1).binding);

  function withCodes(zones: Zones): Zones {
    const list: Zones["list"] = (hit, how): ZoneList => {
      const cells = zones.list(hit, how);
      const schema = typeOf(cells.schema ?? zones.schema);
      const coded = (cell: SimpleFeature): SimpleFeature => {
        const [shape, id, col, row] = cell.getAttributes() as [unknown, number, number, number];
        return cell.derive(schema, [shape, id, rules.format({ col, row, resolution })]);
      };
      const { content } = cells;
      return {
        ...cells,
        schema,
        feature: (key) => coded(cells.feature(key)),
        content: content && ((type, extend) => content(type, (cell, key) => extend(coded(cell), key))),
      };
    };
    const { addressOf, keyOf } = zones.addressing as ZoneAddressing;
    const addressing = byCode(
      (key) => {
        const [col, row] = addressOf(key) as number[];
        return rules.format({ col, row, resolution });
      },
      (code) => {
        const square = rules.parse(code);
        return square?.resolution === resolution ? keyOf([square.col, square.row]) : -1;
      },
    );
    return { ...zones, schema: typeOf(zones.schema), list, addressing };
  }

  if (region === undefined) return () => withCodes(endlessZones(lattice, crs, { ...options, range }));
  const bounds = ReferencedEnvelope.fromBBox(rules.extent, crs);
  const layout = { ...createLayout(bounds, region.areas, region, []), regionName: region.regionName };
  const grid = gridFromLayout(layout, lattice.tiling, options);
  return (insideMask) => withCodes(grid.toZones({ insideMask }));
}
