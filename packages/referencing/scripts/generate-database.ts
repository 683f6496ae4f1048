import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { generateDatabase } from "./database/generate.js";

const folder = new URL("../generated/", import.meta.url);
const files = await generateDatabase();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of files) writeFileSync(new URL(name, folder), text);
console.log(`Wrote ${files.size} files.`);
