import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@geo/testing";
import { type Browser, chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";

/** Opens the built site in one page for a whole suite. `samples` stand in for those that it comes with. */
export function openSite(samples = {}) {
  const faults = [];
  let browser: Browser;
  const site = {
    page: undefined,
    /** The other origins that a test has told the page to read from. */
    origins: [],
    /** Waits until the worker has nothing left to do. */
    idle: () => site.page.locator("#map[aria-busy=false]").waitFor(),
    text: (selector) => site.page.locator(selector).innerText(),
    field: (label) => site.page.getByLabel(label, { exact: true }).filter({ visible: true }),
    list: (name) => site.page.getByRole("combobox", { name, exact: true }),
    tab: (name) => site.page.getByRole("tab", { name }).click(),
    /** The colours of the map at offsets in pixels from its middle. */
    colorsAt: (...offsets) =>
      site.page.evaluate((all) => {
        const canvas = document.querySelector("#map canvas");
        return all.map(([x, y]) => {
          const { data } = canvas.getContext("2d").getImageData(canvas.width / 2 + x, canvas.height / 2 + y, 1, 1);
          return `#${Array.from(data.subarray(0, 3), (byte) => byte.toString(16)).join("")}`;
        });
      }, offsets),
    async press(name) {
      await site.page.getByRole("button", { name }).filter({ visible: true }).last().click();
      await site.idle();
    },
    async open(files) {
      const list = Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "",
        buffer: Buffer.from(content),
      }));
      await site.page.locator("#files").setInputFiles(list);
      await site.idle();
    },
    async chooseCRS(text) {
      await site.list("Find a coordinate system").fill(text);
      await site.page.getByRole("listbox").waitFor();
      await site.page.keyboard.press("Enter");
      await site.idle();
    },
    /** Exports the selected layer, and gives the path of the download. */
    async download(format, crs = "In the map’s CRS") {
      await site.tab("Export");
      await site.list("Format").selectOption({ label: format });
      if (crs) await site.list("Coordinates").selectOption({ label: crs });
      const [download] = await Promise.all([site.page.waitForEvent("download"), site.press("Download")]);
      const path = join(scratchFolder(), download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
  };

  beforeAll(async () => {
    const { url, endpoint } = inject("site");
    browser = await chromium.connect(endpoint);
    const context = await browser.newContext({ viewport: { width: 1200, height: 760 } });
    const isExpected = (address) =>
      [new URL(url).origin, ...site.origins].some((origin) => address.startsWith(`${origin}/`));
    context.on("request", (request) => {
      if (!isExpected(request.url().replace(/^blob:/, ""))) faults.push(`Request to ${request.url()}`);
    });
    for (const [name, body] of Object.entries(samples))
      await context.route(`**/samples/${name}`, (route) => route.fulfill({ body }));
    context.setDefaultTimeout(30_000);
    site.page = await context.newPage();
    site.page.on("pageerror", (error) => faults.push(error.message));
    // This is also how a request that the page's security policy blocked would show.
    site.page.on("console", (message) => {
      const isOfOther = site.origins.some((origin) => (message.text() + message.location().url).includes(origin));
      if (message.type() === "error" && !isOfOther) faults.push(message.text());
    });
    await site.page.goto(url);
    await site.idle();
  });
  afterEach(() => expect(faults.splice(0), "outside requests and uncaught errors").toEqual([]));
  afterAll(() => browser?.close());
  return site;
}

export function sample(name) {
  return readFileSync(new URL(`../dist/samples/${name}`, import.meta.url));
}
