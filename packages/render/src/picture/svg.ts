import { checkKind } from "@geo/referencing/internal";
import { checkScene, type Scene } from "../scene/scene.js";
import { escapeXML, px } from "../surface/markup.js";
import { SVGSurface } from "../surface/svg-surface.js";
import { FONTS } from "../surface/text.js";

/** A scene as an SVG document. */
export async function toSVG(scene: Scene): Promise<string> {
  return drawAsText(scene);
}

/** The same, a piece at a time, for a map too large to hold as one string. */
export async function writeSVG(scene: Scene, write: (text: string) => void): Promise<void> {
  checkScene(scene);
  checkKind("write", write, "a function");
  return drawDocument(scene, undefined, write);
}

/** With a `scale`, it is for turning into pixels at that many times its size. */
export async function drawAsText(scene: Scene, scale?: number): Promise<string> {
  checkScene(scene);
  const pieces: string[] = [];
  await drawDocument(scene, scale, (text) => pieces.push(text));
  return pieces.join("");
}

async function drawDocument(scene: Scene, scale: number | undefined, write: (text: string) => void): Promise<void> {
  const { width, height, zoom, title } = scene;
  write(openSVG(width, height, zoom));
  if (title) write(`<title>${escapeXML(title)}</title>\n`);
  const density = zoom * (scale ?? 1);
  await scene.draw(new SVGSurface(write, density, scale !== undefined), density);
  write("</svg>\n");
}

export function openSVG(width: number, height: number, zoom: number): string {
  const size = `width="${px(width * zoom)}" height="${px(height * zoom)}" viewBox="0 0 ${px(width)} ${px(height)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="${FONTS}">\n`;
}
