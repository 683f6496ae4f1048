import type { ValueClass } from "../classes/color-scale.js";
import { checkClassifyOptions } from "../classes/options.js";
import { ValueTally } from "../classes/value-tally.js";
import { type SizeSample, sampleSizes } from "../legend/size-legend.js";
import type { Look } from "../shapes/inks.js";
import type { Label } from "../shapes/labels.js";
import { Census, type Marks } from "../shapes/paint-layer.js";
import type { ShapesBuilder } from "../shapes/shapes-builder.js";
import { sizeFrom } from "./layer-survey.js";
import type { LayerStyle } from "./options.js";
import { addAnchors, type Part } from "./read-parts.js";
import { labelsOf, marksOf, styleLayer } from "./styled-layer.js";

/** What `paintLayer`, `paintLabels` and a legend need. It is plain data, which passes between threads. */
export interface StyledShapes extends Marks {
  readonly look: Look;
  /** Those with the best claim to room first. */
  readonly labels: readonly Label[];
  readonly colorTitle: string;
  readonly classes: readonly ValueClass[];
  readonly sizes: readonly SizeSample[];
}

/** Styles one layer of a map that moves, as a picture would. `columns` has the attributes that the style names. */
export function styleShapes(builder: ShapesBuilder, columns: Part["columns"], style: LayerStyle): StyledShapes {
  checkClassifyOptions(style);
  if (style.sizeBy !== undefined) addAnchors(builder);
  const part = { shapes: builder.build(), columns };
  const [census, colorValues, sizes] = [new Census().add(part.shapes), new ValueTally(), { most: 0, sum: 0 }];
  for (const value of columns.get(style.colorBy as string) ?? []) colorValues.add(value);
  for (const value of columns.get(style.sizeBy as string) ?? []) {
    const size = sizeFrom(value) || 0;
    sizes.most = Math.max(sizes.most, size);
    sizes.sum += size;
  }
  const tallied = { layer: style, census, colorValues, sizes };
  const styled = { ...tallied, ...styleLayer(tallied, "subject") };
  const { look, scale, colorTitle } = styled;
  const marks = marksOf(styled, part);
  return {
    ...{ ...marks, look, colorTitle, classes: scale?.classes ?? [] },
    labels: labelsOf(styled, part, marks).sort((a, b) => b.rank - a.rank),
    sizes: sizes.most > 0 ? sampleSizes(sizes.most, look, census.counts[0] === 0, style.unit) : [],
  };
}
