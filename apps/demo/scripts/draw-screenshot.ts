// Draws the manual's picture of the built site, after one press of its button.
import { fileURLToPath } from "node:url";
import { findChromium } from "@geo/testing";
import { chromium } from "playwright-core";
import { preview } from "vite";

const server = await preview({ configFile: false, preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 880 } });
  const idle = (): Promise<void> => page.locator("#map[aria-busy=false]").waitFor({ timeout: 120_000 });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  await idle();
  await page.getByRole("button", { name: "Make grid" }).click();
  await idle();
  await page.mouse.move(1100, 350);
  // The map is painted in the next frame.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.screenshot({ path: fileURLToPath(new URL("../../../docs/images/demo.png", import.meta.url)) });
} finally {
  await browser.close();
  await server.close();
}
