import type { SimpleFeature, SimpleFeatureCollection } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";
import type { MapLayer, MapTaskOptions } from "@geo/render";
import type { FormatOutput, FormatWriter } from "../format.js";
import { Losses } from "../write/losses.js";
import type { WriteOptions } from "../write/write-options.js";
import { asFormatError } from "./classify.js";
import { PAGE_OPTIONS, STYLE_OPTIONS } from "./options.js";

/** Writes a map to the output's file, and gives its warnings. */
type Draw = (layers: MapLayer[], options: MapTaskOptions) => Promise<readonly string[]>;

/** The writer of a format that is a map. A map reads its layers itself, since it is fitted to them before it is drawn. */
export function createPictureWriter(
  output: FormatOutput,
  features: SimpleFeatureCollection,
  options: WriteOptions,
  draw: Draw,
): FormatWriter {
  const { layers = [], outlines = [], reprojectTo, signal } = options;
  checkKind("layers", layers, "an array");
  checkKind("outlines", outlines, "an array");
  const pick = (names: readonly (keyof WriteOptions)[]): object =>
    Object.fromEntries(names.map((name) => [name, options[name]]));
  const all = [
    { ...pick(STYLE_OPTIONS), features },
    ...layers,
    ...outlines.map((outline) => ({ features: outline, fit: false })),
  ];
  // A CRS that was asked for is the map's, even if it is lon/lat.
  const projection = options.projection ?? reprojectTo;
  const losses = new Losses();
  return {
    write(feature: SimpleFeature): void {
      if (feature.getDefaultGeometry()?.isEmpty() !== false)
        losses.add("features without a geometry are not drawn", feature);
    },
    async finish(): Promise<void> {
      try {
        for (const warning of await draw(all, { ...pick(PAGE_OPTIONS), projection, signal }))
          output.warn(`${output.name}: ${warning}`);
      } catch (error) {
        throw asFormatError(error, output.name);
      }
      losses.report(output);
    },
  };
}
