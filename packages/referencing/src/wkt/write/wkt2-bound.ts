import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import type { ToWGS84 } from "../../crs/model.js";
import { DEGREE, METRE } from "../../crs/units.js";
import { WGS84_DATUM } from "../../crs/wgs84-datum.js";
import { node, type WKTNode } from "../node.js";
import { epsgId, unitElement } from "./wkt2-elements.js";

/** Wraps the element of a CRS in a BOUNDCRS if its definition gave a shift to WGS 84. */
export function withShift({ datum, verticalDatum }: CoordinateReferenceSystem, source: WKTNode): WKTNode {
  const bound = (...operation: WKTNode[]): WKTNode =>
    node(
      "BOUNDCRS",
      node("SOURCECRS", source),
      node("TARGETCRS", wgs84(verticalDatum !== undefined)),
      node("ABRIDGEDTRANSFORMATION", "Transformation to WGS 84", ...operation),
    );
  if (verticalDatum?.grids) {
    const file = node(
      "PARAMETERFILE",
      "Geoid (height correction) model file",
      verticalDatum.grids.join(),
      epsgId(8666),
    );
    return bound(node("METHOD", "GravityRelatedHeight to Geographic3D"), file);
  }
  if (datum?.grids) {
    const file = node("PARAMETERFILE", "Latitude and longitude difference file", datum.grids.join(), epsgId(8656));
    return bound(node("METHOD", "NTv2", epsgId(9615)), file);
  }
  return datum?.toWGS84 ? bound(...helmert(datum.toWGS84)) : source;
}

/** The abridged form has no units, and gives the scale as a ratio. */
function helmert(shift: ToWGS84): WKTNode[] {
  const names = ["translation", "rotation"].flatMap((motion) =>
    ["X", "Y", "Z"].map((axis) => `${axis}-axis ${motion}`),
  );
  return [
    node("METHOD", "Position Vector transformation (geog2D domain)", epsgId(9606)),
    ...names.map((name, i) => node("PARAMETER", name, shift[i], epsgId(8605 + i))),
    node("PARAMETER", "Scale difference", 1 + shift[6] / 1e6, epsgId(8611)),
  ];
}

function wgs84(hasHeight: boolean): WKTNode {
  const { name, semiMajorAxis, inverseFlattening } = WGS84_DATUM.ellipsoid;
  return node(
    "GEOGCRS",
    name,
    node("DATUM", "World Geodetic System 1984", node("ELLIPSOID", name, semiMajorAxis, inverseFlattening)),
    node("CS", { word: "ellipsoidal" }, hasHeight ? 3 : 2),
    node("AXIS", "latitude", { word: "north" }, unitElement(DEGREE)),
    node("AXIS", "longitude", { word: "east" }, unitElement(DEGREE)),
    hasHeight ? node("AXIS", "ellipsoidal height", { word: "up" }, unitElement(METRE)) : undefined,
    epsgId(hasHeight ? 4979 : 4326),
  );
}
