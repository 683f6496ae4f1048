import { withXFirst } from "@geo/feature/internal";
import { boxesMeet, unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { badOption } from "../render-error.js";
import type { Globe } from "../shapes/paint-globe.js";
import { createGlobe } from "./globe.js";
import { type LayerSurvey, surveyLayer } from "./layer-survey.js";
import { checkLayers, type Layer, type MapLayer, type MapTaskOptions } from "./options.js";
import { chooseProjection, extentOnMap, type Projection } from "./projection.js";
import { degreesPerUnit } from "./region.js";
import { type StyledLayer, styleLayers } from "./styled-layer.js";

/** Another layer is shown whole if that makes the map no more than this many times as wide or as high. */
const NEAR = 1.7;

/** What a map shows, before it has a size. */
export interface MapContent {
  readonly layers: readonly StyledLayer[];
  /** Those that the map is fitted to. */
  readonly framed: readonly LayerSurvey[];
  readonly projection: Projection;
  readonly extent: BBox;
  /** The length of a unit of x, in units of y. Below 1 on a map of longitudes and latitudes. */
  readonly aspect: number;
  readonly globe: Globe | undefined;
  /** The small print. */
  readonly credit: string;
  readonly warnings: string[];
}

/** Reads the layers, and decides what does not depend on the page. */
export async function prepareMap(
  given: readonly MapLayer[],
  options: MapTaskOptions,
  isHeld: boolean,
): Promise<MapContent> {
  const layers = (await checkLayers(given, options)).map((layer) => ({
    ...layer,
    features: withXFirst(layer.features),
  }));
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const subjects = subjectsOf(layers);
  const featuresOf = (some: readonly Layer[]): Layer["features"][] => some.map(({ features }) => features);
  const projection = await chooseProjection(featuresOf(subjects), featuresOf(layers), options, warn);
  const asked = options.extent && extentOnMap(options.extent, layers[0].features.schema.crs, projection);
  if (options.extent && !asked) throw badOption("extent", "lies outside what the map's projection can show");

  const surveys: LayerSurvey[] = [];
  for (const layer of layers) {
    const { crs, typeName } = layer.features.schema;
    if (!crs && options.projection !== undefined)
      throw badOption("projection", `needs a CRS, and ${typeName} has none`);
    if (!crs !== !projection.name)
      warn(`only one of the map and its layer ${typeName} has a CRS, so they may not line up`);
    surveys.push(await surveyLayer(layer, projection, { ...options, isHeld, asked, warn }));
  }

  const framed = framedOf(surveys, subjects);
  const fitted = asked ?? extentOf(framed) ?? [0, 0, 0, 0];
  for (const { layer, extent } of asked ? [] : surveys) {
    const isMissed = extent && layer.fit !== false && !boxesMeet(extent, fitted);
    if (isMissed) warn(`${layer.features.schema.typeName} lies wholly outside the map`);
  }
  const globe = options.graticule ? createGlobe(projection, fitted, asked !== undefined, warn) : undefined;
  const extent = globe?.outline?.extent ?? fitted;
  const degrees = degreesPerUnit(projection.crs);
  const aspect =
    degrees === undefined ? 1 : Math.max(Math.cos(((extent[1] + extent[3]) * degrees * Math.PI) / 360), 0.2);
  const credit = [options.caption, projection.name?.replaceAll("_", " ")]
    .filter((text) => text && text !== "unknown")
    .join(" · ");
  return { layers: styleLayers(surveys), framed, projection, extent, aspect, globe, credit, warnings };
}

/** The layers that the map is of: those that ask to be fitted, else those with colours, else with sizes, else all. */
function subjectsOf(layers: readonly Layer[]): readonly Layer[] {
  const open = layers.filter(({ fit }) => fit !== false);
  const choices = [
    open.filter(({ fit }) => fit),
    open.filter(({ colorBy }) => colorBy !== undefined),
    open.filter(({ sizeBy }) => sizeBy !== undefined),
    open,
  ];
  return choices.find((some) => some.length > 0) ?? layers;
}

function framedOf(surveys: readonly LayerSurvey[], subjects: readonly Layer[]): LayerSurvey[] {
  const core = extentOf(surveys.filter(({ layer }) => subjects.includes(layer)));
  const size = (box: BBox): number => Math.max(box[2] - box[0], box[3] - box[1]);
  const isNear = (box: BBox): boolean =>
    !core || size(core) === 0 || size(unionOfBoxes([core, box])) <= NEAR * size(core);
  return surveys.filter(
    ({ layer, extent }) => subjects.includes(layer) || (layer.fit !== false && extent && isNear(extent)),
  );
}

function extentOf(surveys: readonly LayerSurvey[]): BBox | undefined {
  const boxes = surveys.flatMap(({ extent }) => (extent ? [extent] : []));
  return boxes.length > 0 ? unionOfBoxes(boxes) : undefined;
}
