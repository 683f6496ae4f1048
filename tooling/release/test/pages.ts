import { findChromium, scratchFolder } from "@geo/testing";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, onTestFinished } from "vitest";

let browser: ReturnType<typeof chromium.launch> | undefined;
afterAll(async () => (await browser)?.close());

/** Builds a folder's index.html with Vite, opens it in Chromium, and gives what it puts in `globalThis.found`. */
export async function runPage(root, settings = {}) {
  const options = { outDir: scratchFolder(), reportCompressedSize: false };
  const config = { root, configFile: false, logLevel: "error", build: options, ...settings };
  browser ??= chromium.launch({ executablePath: findChromium() });
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const page = await (await browser).newPage();
  onTestFinished(() => page.close());
  await page.goto(server.resolvedUrls.local[0]);
  return page.evaluate(() => globalThis.found);
}
