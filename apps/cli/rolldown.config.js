import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "./package.json" with { type: "json" };

/** Bundled code keeps its licences. */
const notices = {
  name: "notices",
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
    );
    const texts = [...new Set(folders)]
      .filter(existsSync)
      .sort()
      .map((folder) => {
        const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
        const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
        return [
          `# ${name} ${version} (${license})`,
          ...files.map((file) => readFileSync(join(folder, file), "utf8")),
        ].join("\n\n");
      });
    this.emitFile({ type: "asset", fileName: "NOTICES.txt", source: texts.join("\n\n") });
  },
};

/** Bundled, @geo/referencing reads the EPSG data, a file at a time, from this folder beside it. */
const database = {
  name: "database",
  generateBundle() {
    const folder = fileURLToPath(new URL(".", import.meta.resolve("@geo/referencing/generated/manifest.json")));
    for (const file of [...readdirSync(folder).filter((name) => name.endsWith(".json")), "../NOTICE"]) {
      this.emitFile({
        type: "asset",
        fileName: `geo-database/${basename(file)}`,
        source: readFileSync(join(folder, file)),
      });
    }
  },
};

/** The font of PNG maps is bundled as text, and keeps its licence too. */
const fontLicence = {
  name: "font-licence",
  generateBundle() {
    const source = readFileSync(new URL("node_modules/@geo/render/dist/assets/Inter-LICENSE.txt", import.meta.url));
    this.emitFile({ type: "asset", fileName: "Inter-LICENSE.txt", source });
  },
};

/** Each file costs Node a millisecond or so, so what most commands share is gathered into three. */
const groups = [
  { name: "referencing", test: /packages[\\/]referencing[\\/]src/, minShareCount: 2 },
  { name: "feature", test: /packages[\\/](geometry|feature)[\\/]src/, minShareCount: 6 },
  { name: "io", test: /packages[\\/]io[\\/]src[\\/]core[\\/](?!zip)/, minShareCount: 4 },
];

/** Short ASCII is quicker to parse. Functions keep their names, for --debug. */
const minify = { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: true, asciiOnly: true } };

// Node takes longer to load the libraries' several hundred modules than to do a small job, so they are bundled.
export default {
  input: ["src/main.ts", "src/thread.ts"],
  platform: "node",
  external: Object.keys(manifest.dependencies),
  resolve: { conditionNames: ["@geo/source", "module", "node", "default"] },
  plugins: [notices, fontLicence, database],
  output: { dir: "dist", cleanDir: true, comments: false, minify, codeSplitting: { groups } },
};
