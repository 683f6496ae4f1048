// The main jobs in a stock Firefox, over WebDriver BiDi, which Playwright cannot drive. Run by `npm run test:firefox`.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram, serveFiles } from "@geo/testing";
import { type Browser, launch, type Page } from "puppeteer-core";
import type { PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { runCommand } from "./command.js";
import { readWithGDAL } from "./gdal.js";
import { serveSite } from "./launch.js";
import { sample } from "./site.js";

const FILES = {
  "countries.zip": sample("countries.zip"),
  "towns.zip": sample("towns.zip"),
  "votes.csv": "state,votes\nPortugal,7\nSpain,30\n",
};
const PATIENCE = { timeout: 120_000 };

const downloads = mkdtempSync(join(tmpdir(), "geo-firefox-"));
const faults = [];
let server: PreviewServer;
let browser: Browser;
let page: Page;

const idle = () => page.waitForSelector("#map[aria-busy=false]", PATIENCE);
const text = (selector) => page.$eval(selector, ({ textContent }) => textContent);

async function click(selector) {
  await page.click(selector);
  await idle();
}

async function open(path) {
  await (await page.$("#files")).uploadFile(path);
  await idle();
}

async function download(extension, name) {
  await click("[data-name=export]");
  await page.select("#export-format", extension);
  if (await page.$("#export-crs:enabled")) await page.select("#export-crs", "own");
  await click("#export");
  const path = join(downloads, name + extension);
  await expect.poll(() => existsSync(path) && statSync(path).size > 0, PATIENCE).toBe(true);
  return path;
}

async function expectSameAsCommand(selector, output, name) {
  const { path } = await runCommand(await text(selector), FILES);
  const read = (file) => readWithGDAL(file, "-lco", "COORDINATE_PRECISION=3").features;
  const features = read(await download(".gpkg", name));
  expect(features).toEqual(read(path(output)));
  return features;
}

beforeAll(async () => {
  server = await serveSite();
  browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? findProgram("firefox-esr") ?? findProgram("firefox"),
    defaultViewport: { width: 1200, height: 900 },
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
    ...PATIENCE,
  });
  page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.goto(server.resolvedUrls.local[0], PATIENCE);
  await idle();
});
afterEach(() => expect(faults.splice(0), "uncaught errors").toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(downloads, { recursive: true, force: true });
});

test("totals the towns of the world in hexagons, paints them, and gives the command's cells", async () => {
  await click("#make-grid");
  expect(await text("#legend")).toContain("sum_population");
  const hasDarkestClass = () =>
    page.$eval("#map canvas", (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).includes(0xff581d08);
    });
  await expect.poll(hasDarkestClass, PATIENCE).toBe(true);
  expect((await expectSameAsCommand("#command", "grid.gpkg", "hexagons")).length).toBeGreaterThan(3000);
});

test("totals them in H3's cells, and exports a picture and a web page", async () => {
  await click("[data-name=grid]");
  await page.select("#grid-shape", "h3");
  await page.type("#grid-where", "name = 'Portugal'");
  await click("#make-grid");
  await expectSameAsCommand("#command", "grid.gpkg", "h3");
  const picture = readFileSync(await download(".png", "h3"));
  expect([picture.toString("latin1", 1, 4), picture.readUInt32BE(16)]).toEqual(["PNG", 960]);
  expect(readFileSync(await download(".html", "h3"), "utf8")).toContain("sum_population");
});

test.each([".parquet", ".arrow", ".kml", ".kmz", ".gpx", ".xlsx"])(
  "exports %s, and opens it again",
  async (extension) => {
    await page.locator("button.layer ::-p-text(towns)").click();
    await page.locator("#filter").fill("country = 'IS'");
    await click("#filter-form button");
    const [, count] = /(\d+) of/.exec(await text("#layers"));
    await open(await download(extension, "towns"));
    expect(await text("button.layer small")).toBe(`${count} points`);
    await click("#layers .icon");
  },
);

test("joins a table from a URL", async () => {
  const { origin } = await serveFiles(
    FILES,
    (_, response) => void response.setHeader("access-control-allow-origin", "*"),
  );
  await click("#open-url");
  await page.type("#url-address", `${origin}/votes.csv`);
  await click("#url .primary");
  await click("#join-tab");
  await page.select("#join-right", (await page.$eval("button.layer", ({ id }) => id)).replace("choose-", ""));
  await idle();
  await click("#join-form .primary");
  const features = await expectSameAsCommand("#join-command", "joined.gpkg", "countries-votes");
  expect(features.map(({ properties }) => properties.votes).filter(Boolean)).toEqual([30, 7]);
});
