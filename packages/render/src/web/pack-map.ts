import { withSign } from "../classes/format-number.js";
import { isAbsent } from "../classes/value-tally.js";
import { groundScale } from "../scene/ground-scale.js";
import type { MapContent } from "../scene/map-content.js";
import { bleedOf } from "../scene/page.js";
import type { Part } from "../scene/read-parts.js";
import { labelsOf, marksOf, type StyledLayer, textOf } from "../scene/styled-layer.js";
import type { Label } from "../shapes/labels.js";
import { type PackedLayer, type Payload, packShapes } from "./payload.js";

/** Coordinates are rounded to this many steps across the map: 10 m of the world, or 25 cm of a large country. */
const STEPS = 2 ** 22;
/** A longer value would not fit under the pointer. */
const MAX_TEXT = 300;

export function packMap(content: MapContent): Payload {
  const { extent, aspect, globe } = content;
  const step = Math.max((extent[2] - extent[0]) * aspect, extent[3] - extent[1]) / STEPS || 1e-3;
  const toSteps = (coordinate: number, axis: number): number =>
    Math.round(((coordinate - extent[axis]) * (axis === 0 ? aspect : 1)) / step);
  const place = ({ text, x, y, radius, room, ground }: Label): Label => ({
    ground,
    ...{ text, x: toSteps(x, 0), y: toSteps(y, 1), radius },
    room: room === undefined ? undefined : Math.round((room * aspect) / step),
  });
  const labels: Label[][] = [];
  const layers = content.layers.map((layer): PackedLayer => {
    const part = layer.whole as Part;
    const marks = marksOf(layer, part);
    labels.unshift(
      labelsOf(layer, part, marks)
        .sort((a, b) => b.rank - a.rank)
        .map(place),
    );
    return {
      shapes: packShapes(part.shapes, toSteps),
      look: layer.look,
      classOf: marks.classOf && Array.from(marks.classOf),
      sizeOf: marks.sizeOf && Array.from(marks.sizeOf, (share) => Number(share.toPrecision(4))),
      fields: layer.layer.fit === false ? [] : fieldsOf(layer, part),
    };
  });
  const metres = groundScale(content);
  return {
    extent: [0, 0, toSteps(extent[2], 0), toSteps(extent[3], 1)],
    bleed: bleedOf(content),
    metresPerStep: metres && metres * step,
    globe: globe && {
      graticule: packShapes(globe.graticule, toSteps),
      outline: globe.outline && packShapes(globe.outline, toSteps),
    },
    layers,
    labels: labels.flat(),
    captions: content.projection.captions().map(place),
  };
}

/** Those that the map shows come first. */
function fieldsOf({ layer: { label, colorBy, sizeBy, unit } }: StyledLayer, { columns }: Part): PackedLayer["fields"] {
  const names = new Set([label, colorBy, sizeBy, ...columns.keys()].filter((name) => name !== undefined));
  return Array.from(names, (name) => [
    name,
    (columns.get(name) ?? []).map((value) => {
      if (isAbsent(value)) return "";
      const text =
        typeof value === "number" && name === (colorBy ?? sizeBy) ? withSign(textOf(value), unit) : textOf(value);
      return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
    }),
  ]);
}
