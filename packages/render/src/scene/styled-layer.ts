import { classifyTally, withUsualColors } from "../classes/classify.js";
import type { ColorScale } from "../classes/color-scale.js";
import { formatNumber } from "../classes/format-number.js";
import { categoryOf, isAbsent } from "../classes/value-tally.js";
import { lightnessOf } from "../color/mix.js";
import { findAnchors } from "../shapes/anchors.js";
import { clamp, type Look, pointInk } from "../shapes/inks.js";
import type { Label } from "../shapes/labels.js";
import { type Marks, radiusOf } from "../shapes/paint-layer.js";
import { PAPER } from "../surface/text.js";
import { type LayerSurvey, sizeFrom } from "./layer-survey.js";
import type { LayerStyle } from "./options.js";
import type { Part } from "./read-parts.js";

/** The pixels that all the circles of a layer may cover: about a twentieth of a usual map. */
const SYMBOL_AREA = 22_000;
const MAX_LABEL_LENGTH = 60;

/** A style, with what was counted of the features that it is for. */
export interface Tallied extends Pick<LayerSurvey, "census" | "colorValues" | "sizes"> {
  readonly layer: LayerStyle;
}

/** A layer, with all that decides how it is drawn. */
export type StyledLayer = LayerSurvey & Styling;

export interface Styling {
  readonly look: Look;
  readonly scale: ColorScale | undefined;
  readonly colorTitle: string;
}

/** Gives each layer its part in the map, by what it shows and by what lies below it. */
export function styleLayers(surveys: readonly LayerSurvey[]): StyledLayer[] {
  const isThematic = ({ layer }: LayerSurvey): boolean => (layer.colorBy ?? layer.sizeBy) !== undefined;
  const hasAreas = ({ census }: LayerSurvey): boolean => census.counts[2] > 0;
  const firstTheme = surveys.findIndex(isThematic);
  const isAlone = surveys.filter(({ layer }) => layer.fit !== false).length === 1;
  const styled = surveys.map((survey, i): StyledLayer => {
    const { layer } = survey;
    const isCovering = surveys.slice(0, i).some(hasAreas) || (firstTheme >= 0 && i > firstTheme);
    let role: Look["role"] = "subject";
    if (layer.fit === false) role = "overlay";
    else if (hasAreas(survey) && !isAlone)
      role = isCovering ? "overlay" : i < surveys.length - 1 ? "ground" : "subject";
    else if (!isThematic(survey) && firstTheme >= 0) role = i < firstTheme ? "ground" : "overlay";
    else if (!isThematic(survey) && layer.label !== undefined && !isAlone) role = "overlay";

    return { ...survey, ...styleLayer(survey, role) };
  });
  const theme = styled[firstTheme];
  return styled.map((one) => (theme && partsDarkColors(one, theme) ? withWhiteBorders(one) : one));
}

export function styleLayer({ layer, colorValues, sizes }: Tallied, role: Look["role"]): Styling {
  const { colorBy, sizeBy, fill, stroke, strokeWidth, opacity } = layer;
  const colors = colorBy === undefined ? undefined : withUsualColors(colorBy, colorValues, layer);
  const found = colors && classifyTally(colorValues, colors);
  const scale = found?.classes.length ? found : undefined;
  const largest = clamp(Math.sqrt((SYMBOL_AREA * sizes.most) / (Math.PI * sizes.sum)) || 0, 4, 30);
  const radius = layer.radius ?? (sizeBy === undefined ? undefined : largest);
  const look = { role, fill, stroke, strokeWidth, opacity, radius, colors: scale?.classes.map(({ color }) => color) };
  const colorTitle = layer.legendTitle ?? (colors?.method === "hot-spots" ? "Hot and cold spots" : (colorBy ?? ""));
  return { look, scale, colorTitle };
}

/** Whether a layer is the borders of the same land as a choropleth, which is too dark for dark lines to show on it. */
function partsDarkColors({ layer, look, extent, census }: StyledLayer, theme: StyledLayer): boolean {
  const { scale, colorValues, extent: land } = theme;
  const isBorders = look.role === "overlay" && !look.colors && layer.fit !== false && census.counts[0] === 0;
  if (!isBorders || look.stroke || look.fill || !scale || !extent || !land || theme.layer.sizeBy) return false;
  if (theme.census.counts[2] === 0 || !colorValues.isNumeric) return false;
  const slack = (land[2] - land[0]) / 200;
  const sample = colorValues.sortedSample(true).map((value) => lightnessOf(scale.classOf(value).color));
  const lightness =
    (sample.reduce((sum, one) => sum + one, 0) + colorValues.absent) / (sample.length + colorValues.absent);
  return lightness < 0.7 && extent.every((edge, i) => Math.abs(edge - land[i]) < slack);
}

function withWhiteBorders(layer: StyledLayer): StyledLayer {
  return { ...layer, look: { ...layer.look, stroke: PAPER, strokeWidth: layer.look.strokeWidth ?? 0.8 } };
}

export function marksOf(
  { layer, scale, sizes }: Tallied & Styling,
  { shapes, columns }: Pick<Part, "shapes" | "columns">,
): Marks {
  const [colorValues, sizeValues] = [layer.colorBy, layer.sizeBy].map((name) => columns.get(name as string));
  const indices = new Map(scale?.classes.map((one, i) => [one, i]));
  return {
    shapes,
    classOf: scale && colorValues && Uint8Array.from(colorValues, (value) => indices.get(scale.classOf(value)) ?? 0),
    sizeOf: sizeValues && Float32Array.from(sizeValues, (value) => sizeFrom(value) / sizes.most || 0),
  };
}

/** A label with its claim to room. */
export interface RankedLabel extends Label {
  readonly rank: number;
}

/** The largest symbols rank first, then the widest areas; other points keep their order. */
export function labelsOf(
  { layer, look, census }: Tallied & Styling,
  { columns }: Pick<Part, "columns">,
  { shapes, classOf, sizeOf }: Marks,
): RankedLabel[] {
  const values = columns.get(layer.label as string);
  if (!values) return [];
  const { radius: plainRadius } = pointInk(look, look.colors?.[0], census.crowdAt(1));
  // A sized area has two anchors, of which the last is its circle's.
  const anchors = new Map(findAnchors(shapes).map((anchor) => [anchor.owner, anchor]));
  return [...anchors.values()].flatMap(({ owner, dimension, x, y, room }): RankedLabel[] => {
    const value = values[owner];
    const whole = isAbsent(value) ? "" : textOf(value).replace(/\s+/g, " ").trim();
    if (whole === "") return [];
    const text = whole.length > MAX_LABEL_LENGTH ? `${[...whole].slice(0, MAX_LABEL_LENGTH - 1).join("")}…` : whole;
    const isFilled = dimension === 2 && !sizeOf && (look.opacity ?? 1) === 1;
    const ground = isFilled && classOf ? look.colors?.[classOf[owner]] : undefined;
    if (dimension > 0) return [{ text, x, y, room, ground, rank: sizeOf?.[owner] ?? room }];
    return [{ text, x, y, radius: sizeOf ? radiusOf(sizeOf[owner], look) : plainRadius, rank: sizeOf?.[owner] ?? 0 }];
  });
}

/** A value for people to read. Whole numbers under 10,000 may be years or codes, and get no comma. */
export function textOf(value: unknown): string {
  if (typeof value !== "number") return categoryOf(value);
  if (Number.isInteger(value)) return Math.abs(value) < 1e4 ? String(value) : formatNumber(value);
  return formatNumber(Number(Math.abs(value) < 1e4 ? value.toPrecision(6) : value.toFixed(2)));
}
