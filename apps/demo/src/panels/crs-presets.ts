import { watch } from "../model/state.js";
import { FIRST_CRS, PACIFIC_CRS } from "../model/world-maps.js";
import { element, find } from "../page/dom.js";
import { changeCRS } from "../work/change-crs.js";

const PRESETS: Readonly<Record<string, string>> = {
  "Winkel Tripel": FIRST_CRS,
  "Equal Earth": "EPSG:8857",
  Pacific: PACIFIC_CRS,
  Goode: "ESRI:54052",
  Mercator: "EPSG:3857",
  Arctic: "EPSG:3995",
  Antarctic: "EPSG:3031",
  Globe: "+proj=ortho +lat_0=25 +lon_0=45 +datum=WGS84 +title=Orthographic",
  "Lon/lat": "EPSG:4326",
};

export function setUpCRSPresets(): void {
  for (const [label, crs] of Object.entries(PRESETS)) {
    const button = element("button", { title: crs, onclick: () => changeCRS(crs) }, label);
    find("presets").append(button);
    watch(
      ({ sheet }) => sheet?.crs === crs,
      (isCurrent) => button.setAttribute("aria-pressed", String(isCurrent)),
    );
  }
}
