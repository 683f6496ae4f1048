import type { AnyFeatures, SimpleFeatureCollection, TaskOptions } from "@geo/feature";
import { checkTaskOptions, toRereadable } from "@geo/feature/internal";
import { type BBox, type CRSLike, checkOptionNames } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import { CLASSIFY_OPTIONS, type ClassifyOptions, checkClassifyOptions } from "../classes/options.js";
import { parseColor } from "../color/palettes.js";
import { badOption, checkChoice, checkRange, checkTexts, RenderError } from "../render-error.js";
import { checkLook } from "../shapes/check.js";
import type { Paint } from "../shapes/inks.js";

/** How the features of one layer are shown. */
export interface LayerStyle extends ClassifyOptions, Paint {
  /** The attribute whose values colour the features, with a legend. */
  readonly colorBy?: string;
  /** The attribute that sets the area of a circle on each point or polygon, or the width of each line. */
  readonly sizeBy?: string;
  /** The attribute that is written beside each feature, where there is room. */
  readonly label?: string;
  /** The heading of the colours' legend, or else of the sizes'. By default the attribute's name. */
  readonly legendTitle?: string;
  /** The heading of the sizes' legend. */
  readonly sizeTitle?: string;
}

/** Features, and how they are shown. */
export interface MapLayer extends LayerStyle {
  readonly features: AnyFeatures;
  /** True makes the map show all of this layer. False draws it as borders that never widen the map. */
  readonly fit?: boolean;
}

/** What a map has besides its layers. */
export interface MapOptions {
  readonly title?: string;
  /** A line below the title. */
  readonly subtitle?: string;
  /** Small print at the foot, such as the data's credits. The name of the CRS follows it. */
  readonly caption?: string;
  /** The map's CRS, or "usa" for the United States with insets. Without it, lon/lat data gets one that fits. */
  readonly projection?: CRSLike;
  /** The part of the first layer's CRS to show; by default all of the features. */
  readonly extent?: BBox;
  /** Draws meridians and parallels, and the outline of the globe on a map of the world. */
  readonly graticule?: boolean;
  /** Whether ranges of numbers are listed (the default) or set along a bar; "none" leaves out every legend. */
  readonly legend?: "list" | "bar" | "none";
  /** In pixels; 960 by default. */
  readonly width?: number;
  /** In pixels; by default what the map's shape needs. */
  readonly height?: number;
}

/** Options for a map, which may be long work. Progress counts the features of each layer in turn. */
export type MapTaskOptions = MapOptions & TaskOptions;

/** A layer that has been checked. Its colours are in hexadecimal. */
export interface Layer extends MapLayer {
  readonly features: SimpleFeatureCollection;
}

// biome-ignore format: a list of words
const LAYER_OPTIONS: readonly (keyof MapLayer)[] = [
  "features", "fit", "colorBy", "sizeBy", "label", "legendTitle", "sizeTitle", "fill", "stroke", "strokeWidth", "radius",
  "opacity",
];
// biome-ignore format: a list of words
const MAP_OPTIONS: readonly (keyof MapTaskOptions)[] = [
  "title", "subtitle", "caption", "projection", "extent", "graticule", "legend", "width", "height", "signal",
  "onProgress",
];

export function checkMapOptions(options: MapTaskOptions): void {
  checkOptionNames(options, MAP_OPTIONS, RenderError);
  checkTaskOptions(options);
  checkTexts(options, ["title", "subtitle", "caption"]);
  checkChoice("legend", options.legend, ["list", "bar", "none"]);
  for (const option of ["width", "height"] as const) checkRange(option, options[option], 100, 20000, "pixels");
  const { extent } = options;
  if (
    extent !== undefined &&
    extent !== null &&
    !(extent.every?.(Number.isFinite) && extent[0] < extent[2] && extent[1] < extent[3])
  ) {
    throw badOption("extent", `must be [minX, minY, maxX, maxY], not [${extent.join?.(", ") ?? String(extent)}]`);
  }
}

export async function checkLayers(layers: readonly MapLayer[], { signal, onProgress }: TaskOptions): Promise<Layer[]> {
  if (Array.isArray(layers) && layers.length > 0)
    return Promise.all(layers.map((layer) => checkLayer(layer, { signal, onProgress })));
  throw new RenderError("INVALID_OPTION", "a map needs a list of one or more layers");
}

async function checkLayer(layer: MapLayer, task: TaskOptions): Promise<Layer> {
  checkOptionNames(layer, [...LAYER_OPTIONS, ...CLASSIFY_OPTIONS], RenderError);
  const features = await toRereadable(layer?.features, task);
  const { schema } = features;
  checkClassifyOptions(layer);
  checkTexts(layer, ["legendTitle", "sizeTitle"]);
  checkLook(layer);
  if (!schema.geometryDescriptor) throw new RenderError("NO_GEOMETRY", `${schema.typeName} has no geometry to draw`);
  const names = schema.attributeDescriptors.filter((_, i) => i !== schema.geometryIndex).map((one) => one.localName);
  for (const option of ["colorBy", "sizeBy", "label"] as const) {
    const name = layer[option];
    if (name === undefined || names.includes(name)) continue;
    const known = names.length > 0 ? `the attributes are ${listNames(names, name)}` : "there are none";
    throw badOption(option, `names ${JSON.stringify(String(name))}, which is no attribute; ${known}`);
  }
  const [fill, stroke] = (["fill", "stroke"] as const).map((option) =>
    layer[option] === undefined || layer[option] === "none" ? layer[option] : parseColor(layer[option], option),
  );
  return { ...layer, features, fill, stroke };
}
