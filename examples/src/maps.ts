import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findChromium } from "@geo/testing";
import { chromium } from "playwright-core";
import UPNG from "upng-js";
import { codeIn, readSections, type Section } from "./page.js";
import { writeSampleData } from "./sample-data.js";

// Draws the manual's maps with the manual's own commands. Where a page shows map-NAME.png, that is the NAME.svg,
// NAME.png or NAME.html that its commands write, kept in few colours so that it is small.

const PAGES: readonly string[] = ["docs/tutorial.md", "docs/recipes.md", "docs/cells.md"];
const GEO: string = fileURLToPath(new URL("../node_modules/@geo/cli/bin/geo.js", import.meta.url));
const COLORS = 128;

/** `npx geo` runs this checkout's command, and a picture becomes a sharp PNG. The tutorial's packages are here already. */
const SHELL = `
npm() { :; }
npx() {
  case $3 in
    *.svg | *.png) "$0" "$GEO" "$2" "\${3%.*}.png" "\${@:4}" --scale 1.5 ;;
    *) "$0" "$GEO" "\${@:2}" ;;
  esac
}
`;

async function photograph(path: string): Promise<Buffer> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 960, height: 600 }, deviceScaleFactor: 1.5 });
    const rest = (): Promise<void> => page.locator("#map[aria-busy=false]").waitFor();
    await page.goto(pathToFileURL(path).href);
    await rest();
    await page.mouse.move(680, 450);
    await page.mouse.wheel(0, -450);
    await page.waitForTimeout(500);
    await rest();
    await page.mouse.move(668, 338);
    return await page.screenshot();
  } finally {
    await browser.close();
  }
}

async function keep(image: string, home: string): Promise<void> {
  const name = image.replace(/^map-|\.png$/g, "");
  const path = [`${name}.png`, `out/${name}.png`, `out/${name}.html`].map((each) => join(home, each)).find(existsSync);
  if (!path) throw new Error(`No command draws ${image}`);
  const full = UPNG.decode(new Uint8Array(path.endsWith(".html") ? await photograph(path) : readFileSync(path)).buffer);
  const small = UPNG.encode(UPNG.toRGBA8(full), full.width, full.height, COLORS);
  writeFileSync(new URL(`../../docs/images/${image}`, import.meta.url), new Uint8Array(small));
}

const home: string = mkdtempSync(join(tmpdir(), "geo-maps-"));
await writeSampleData(join(home, "out"));
symlinkSync(fileURLToPath(new URL("../node_modules", import.meta.url)), join(home, "node_modules"));
const sections: Section[] = (process.argv.length > 2 ? process.argv.slice(2) : PAGES).flatMap(readSections);
const script: string = SHELL + sections.flatMap(({ blocks }) => codeIn(blocks, "sh")).join("");
execFileSync("bash", ["-ec", script, process.execPath], { cwd: home, env: { ...process.env, GEO }, stdio: "inherit" });
for (const image of sections.flatMap(({ images }) => images)) await keep(image, home);
rmSync(home, { recursive: true });
