import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findChromium, scratchFolder } from "@geo/testing";
import { type Browser, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

/** Serves the built site from a subfolder, and opens it in one page for a whole suite. */
export function openSite() {
  const faults = [];
  let server: PreviewServer;
  let browser: Browser;
  const site = {
    page: undefined,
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
      await site.list("Coordinates").selectOption({ label: crs });
      const [download] = await Promise.all([site.page.waitForEvent("download"), site.press("Download")]);
      const path = join(scratchFolder(), download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
  };

  beforeAll(async () => {
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({ root, configFile: false, base: "/any/folder/", preview: { host: "127.0.0.1", port: 0 } });
    const [url] = server.resolvedUrls.local;
    browser = await chromium.launch({ executablePath: findChromium() });
    const context = await browser.newContext({ viewport: { width: 1200, height: 760 } });
    context.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(new URL(url).origin)
      )
        faults.push(`Request to ${request.url()}`);
    });
    context.setDefaultTimeout(30_000);
    site.page = await context.newPage();
    site.page.on("pageerror", (error) => faults.push(error.message));
    // This is also how a request that the page's security policy blocked would show.
    site.page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await site.page.goto(url);
    await site.idle();
  });
  afterEach(() => expect(faults.splice(0), "outside requests and uncaught errors").toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return site;
}

export function sample(name) {
  return readFileSync(new URL(`../dist/samples/${name}`, import.meta.url));
}
