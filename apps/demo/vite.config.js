import { defaultClientConditions } from "vite";

// Bundling the worker is most of the build, which Rolldown would report as a slow plugin.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default {
  // Relative links let the built site work from any folder.
  base: "./",
  resolve: { conditions: ["@geo/source", ...defaultClientConditions] },
  worker: { format: "es", rolldownOptions },
  // SQLite finds its .wasm beside its own module, which pre-bundling would move.
  optimizeDeps: { exclude: ["@sqlite.org/sqlite-wasm"], entries: ["index.html", "src/worker/main.ts"] },
  build: { assetsInlineLimit: 0, reportCompressedSize: false, rolldownOptions },
};
