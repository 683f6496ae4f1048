import { zipSync } from "fflate";
import { beforeEach, expect } from "vitest";
import { runCommand } from "./command.js";
import { feature, readWithGDAL } from "./gdal.js";
import { openSite } from "./site.js";

export const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });
export const point = (properties, x, y) => feature(properties, "Point", [x, y]);
// biome-ignore format: a ring
export const box = (properties, w, s, e, n) => feature(properties, "Polygon", [[[w, s], [e, s], [e, n], [w, n], [w, s]]]);
export const zip = (...sets) => Buffer.from(zipSync(Object.assign({}, ...sets)));

/** The real samples take seconds to draw, and these stand in for them. */
const SAMPLES = {
  "countries.zip": zip({
    "countries.geojson": Buffer.from(collection(box({ name: "Squareland" }, -60, -20, -50, -10))),
  }),
  "towns.zip": zip({ "towns.csv": Buffer.from("name,population,lon,lat\nMidtown,7,-55,-15\n") }),
};

/** The site, with what a user does on it. Each test begins with the samples alone, and with the forms as they were. */
export function visitSite() {
  const site = openSite(SAMPLES);
  /** All the files that the page has been given, for the command to read too. */
  let given = {};
  const user = Object.assign(Object.create(site), {
    layers: async () => (await site.page.locator("button.layer").allInnerTexts()).map((row) => row.replace("\n", ": ")),
    async open(files) {
      Object.assign(given, files);
      await site.open(files);
    },
    async select(name) {
      await site.page.locator("button.layer", { has: site.page.getByText(name, { exact: true }) }).click();
    },
    /** Fills the controls that have these labels, in the dialog if one is open, and else in the tab. */
    async fill(values) {
      await site.page.evaluate((entries) => {
        const scope = document.querySelector("dialog[open]") ?? document.querySelector("[role=tabpanel]:not([hidden])");
        for (const [text, value] of entries) {
          const label = [...scope.querySelectorAll("label")].find(
            (each) => !each.closest("[hidden]") && each.querySelector("span").textContent.startsWith(text),
          );
          const control = label?.control;
          if (!control || control.disabled) throw new Error(`There is no control "${text}" to fill`);
          const option = control.options && [...control.options].find((each) => each.text.startsWith(value));
          if (control.options && !option) throw new Error(`"${text}" does not offer "${value}"`);
          if (control.type === "checkbox") control.checked = value;
          else control.value = option?.value ?? value;
          for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
        }
      }, Object.entries(values));
      await site.idle();
    },
    async total(values, button = "Make grid") {
      await site.tab("Grid");
      await user.fill(values);
      await site.press(button);
    },
    async readAgain(name, values) {
      await user.select(name);
      await site.press("Reading options…");
      await user.fill(values);
      await site.press("Read again");
    },
    /** The selected layer's features, as GDAL reads its export. */
    exported: async (...flags) => readWithGDAL(await site.download("GeoJSON", "WGS 84 lon/lat"), ...flags).features,
    /** Runs in a shell the command that a box shows, beside the files that were opened. */
    run: async (selector) => runCommand(await site.text(selector), { ...SAMPLES, ...given }),
    /** Checks that a box's command writes what the page exports, and gives the attributes of that. */
    async expectSameAs(selector, output, [format, crs] = ["GeoPackage", "In the layer’s own"]) {
      const { path } = await user.run(selector);
      // The sines of Node and of a browser can differ in their last bit.
      const read = (file) =>
        readWithGDAL(file, "-lco", "COORDINATE_PRECISION=4", "-lco", "SIGNIFICANT_FIGURES=9").features;
      const features = read(await site.download(format, crs));
      expect(features).toEqual(read(path(output)));
      return features.map(({ properties }) => properties);
    },
  });

  beforeEach(async () => {
    given = {};
    await site.page.evaluate(() => {
      const find = () =>
        document.querySelector('#layers .icon:not([aria-label$=" towns"], [aria-label$=" countries"])');
      for (let button = find(); button; button = find()) button.click();
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      for (const form of document.querySelectorAll("#grid-form, #join-form, #export-form")) {
        form.reset();
        for (const option of form.querySelectorAll("#grid-data option")) option.selected = option.text === "towns";
        form.dispatchEvent(new Event("change"));
      }
      document.querySelector('#presets button:first-child:not([aria-pressed="true"])')?.click();
    });
    await site.idle();
  });
  return user;
}
