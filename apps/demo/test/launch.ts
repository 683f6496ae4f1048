import { fileURLToPath } from "node:url";
import { findChromium, findProgram } from "@geo/testing";
import { chromium, firefox } from "playwright-core";
import { preview } from "vite";

/**
 * Serves the built site from a subfolder, and starts the one browser that all the suites share. That is Chromium, or
 * over WebDriver BiDi the Firefox that FIREFOX names.
 */
export default async function launch({ provide }) {
  const name = process.env.FIREFOX;
  const executablePath = name ? (findProgram(name) ?? name) : findChromium();
  // The suites that need it are skipped, and say so.
  if (!executablePath) return undefined;
  const root = fileURLToPath(new URL("..", import.meta.url));
  const host = "127.0.0.1";
  const server = await preview({ root, configFile: false, base: "/any/folder/", preview: { host, port: 0 } });
  const browser = name
    ? await firefox.launchServer({ executablePath, host, channel: "moz-firefox" })
    : await chromium.launchServer({ executablePath, host });
  provide("site", { url: server.resolvedUrls.local[0], endpoint: browser.wsEndpoint(), isFirefox: Boolean(name) });
  return async () => {
    await browser.close();
    await server.close();
  };
}
