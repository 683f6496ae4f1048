import { createDomainOutline, createGraticule, createRectangle, transformGeometry } from "@geo/feature";
import { type CoordinateReferenceSystem, findMathTransform, GeoError, type ReferencedEnvelope } from "@geo/referencing";
import { ShapesBuilder } from "@geo/render/internal";
import type { Sheet } from "../model/drawing.js";
import { parseMapCRS } from "./map-crs.js";

/** Curves stay smooth until the area of use is this many pixels across. */
const SMOOTH_PIXELS = 30_000;
/** Degrees between graticule lines, of which the largest that gives three parallels is taken. */
const STEPS = [15, 10, 5, 2, 1];

export function drawSheet(text: string): Sheet {
  const crs = parseMapCRS(text);
  const whole = createDomainOutline(crs).getBounds();
  const used = boundsOfUse(crs, whole.width / SMOOTH_PIXELS);
  const home = used?.isEmpty() === false ? used : whole;
  const tolerance = Math.max(home.width, home.height, whole.width / 100) / SMOOTH_PIXELS;
  const [west, south, east, north] = crs.areaOfUse?.bbox ?? [0, -90, 0, 90];
  const step = STEPS.find((degrees) => 3 * degrees <= north - south) ?? 1;
  const { unit } = crs.axes[0];
  return {
    crs: text,
    id: crs.id,
    name: crs.name,
    unit: unit.name,
    isAngular: unit.kind === "angle",
    definitions: {
      WKT2: crs.toWKT({ pretty: true }),
      "WKT1, as in a .prj": orReason(() => crs.toWKT({ flavor: "esri", pretty: true })),
      PROJ: orReason(() => crs.toProjString()),
    },
    outline: new ShapesBuilder().add(createDomainOutline(crs, { tolerance })).build(),
    graticule: new ShapesBuilder().add(createGraticule(crs, { step, tolerance })).build(),
    home: home.toBBox(),
    isWorld: east - west === 360 && north - south > 150,
    tolerance,
  };
}

function boundsOfUse(crs: CoordinateReferenceSystem, tolerance: number): ReferencedEnvelope | undefined {
  if (!crs.areaOfUse) return undefined;
  const [west, south, east, north] = crs.areaOfUse.bbox;
  const area = createRectangle([west, south, west > east ? east + 360 : east, north]);
  const degrees = `+proj=longlat +R=${crs.datum?.ellipsoid.semiMajorAxis}`;
  const transform = findMathTransform(degrees, crs, { lenient: true });
  return transformGeometry(area, transform, { clip: true, tolerance }).getBounds();
}

/** Not every CRS can be written in every form. */
function orReason(write: () => string): string {
  try {
    return write();
  } catch (error) {
    if (error instanceof GeoError) return error.message;
    throw error;
  }
}
