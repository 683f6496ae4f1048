import { fileURLToPath } from "node:url";
import { findChromium } from "@geo/testing";
import { chromium } from "playwright-core";
import { preview } from "vite";

const host = "127.0.0.1";

/** Serves the built site from a subfolder. */
export function serveSite() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  return preview({ root, configFile: false, base: "/any/folder/", preview: { host, port: 0 } });
}

/** Starts the one server and the one browser that all the suites share. */
export default async function launch({ provide }) {
  const executablePath = findChromium();
  // The suites that need it are skipped, and say so.
  if (!executablePath) return undefined;
  const server = await serveSite();
  const browser = await chromium.launchServer({ executablePath, host });
  provide("site", { url: server.resolvedUrls.local[0], endpoint: browser.wsEndpoint() });
  return async () => {
    await browser.close();
    await server.close();
  };
}
