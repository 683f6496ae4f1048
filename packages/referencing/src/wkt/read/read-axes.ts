import { mapDirections } from "../../crs/axes.js";
import { quote } from "../../crs/crs-error.js";
import type { Axis, Unit } from "../../crs/model.js";
import { convertUnit, DEGREE, METRE } from "../../crs/units.js";
import { child, children, type WKTNode } from "../node.js";
import { invalid, numberAt, textAt } from "../values.js";
import { readUnit } from "./metadata.js";

/** What WKT2 leaves out when an axis has only its abbreviation. */
const NAMES: Readonly<Record<string, string>> = { E: "Easting", N: "Northing", W: "Westing", S: "Southing" };
/** GeoTools' way to write the direction of a polar axis. */
const ALONG_MERIDIAN = /^(north|south)[ _]along[ _]([\d.]+)[ _]?(?:deg|°)?[ _]?([ew])?/i;

/** The axes that a CRS declares, which may be none. `kind` is what its horizontal axes measure. */
export function readAxes(crs: WKTNode, kind: Unit["kind"], common: Unit | undefined): Axis[] {
  const position = (axis: WKTNode): number => {
    const order = child(axis, "ORDER");
    return order ? numberAt(order, 0) : 0;
  };
  const elements = children(crs, "AXIS").sort((a, b) => position(a) - position(b));
  const system = child(crs, "CS");
  if (system && numberAt(system, 1) !== elements.length) {
    throw invalid(crs, `has ${numberAt(system, 1)} dimensions but ${elements.length} axes`);
  }
  return elements.map((element) => {
    const direction = readDirection(element);
    const isHeight = kind === "angle" && /^(up|down)$/.test(direction.direction);
    const unit = isHeight ? (readUnit(element, "length") ?? METRE) : (readUnit(element, kind) ?? common);
    if (!unit) throw invalid(element, "has no unit");
    return { ...readNames(textAt(element, 0)), ...direction, unit };
  });
}

/** Checks that there is one east-west axis and one north-south axis, and after them at most a height. */
export function checkHorizontal(crs: WKTNode, axes: readonly Axis[]): readonly Axis[] {
  const directions = mapDirections(axes).join(", ");
  if (/^((east|west), (north|south)|(north|south), (east|west))(, up|, down)?$/.test(directions)) return axes;
  throw invalid(crs, `needs an east-west and a north-south axis, but has: ${directions}`);
}

function readNames(label: string): Pick<Axis, "name" | "abbreviation"> {
  const open = label.endsWith(")") ? label.lastIndexOf("(") : -1;
  const abbreviation = open < 0 ? "" : label.slice(open + 1, -1);
  const name = (open < 0 ? label : label.slice(0, open)).trim();
  if (name === "")
    return { name: Object.hasOwn(NAMES, abbreviation) ? NAMES[abbreviation] : abbreviation, abbreviation };
  return { name: name[0].toUpperCase() + name.slice(1), abbreviation };
}

function readDirection(axis: WKTNode): Pick<Axis, "direction" | "meridian"> {
  const text = textAt(axis, 1);
  const along = ALONG_MERIDIAN.exec(text);
  if (along) {
    return { direction: along[1].toLowerCase(), meridian: Number(along[2]) * (/w/i.test(along[3] ?? "") ? -1 : 1) };
  }
  if (!/^[a-z]\w*$/i.test(text)) throw invalid(axis, `has the unknown direction ${quote(text)}`);
  const lowered = /^[a-z]/.test(text) ? text : text.toLowerCase().replace(/_(.)/g, (_, c: string) => c.toUpperCase());
  const element = child(axis, "MERIDIAN");
  const meridian = element && convertUnit(numberAt(element, 0), readUnit(element, "angle") ?? DEGREE, DEGREE);
  return { direction: lowered === "other" ? "unspecified" : lowered, meridian };
}
