import { setUpCRSCombobox } from "../page/crs-combobox.js";
import { find } from "../page/dom.js";
import { changeCRS } from "../work/change-crs.js";

/** The field that changes the map's CRS. */
export function setUpCRSSearch(): void {
  const input = find<HTMLInputElement>("crs-search");
  setUpCRSCombobox(input, ({ crs }) => {
    input.value = "";
    changeCRS(crs);
  });
}
