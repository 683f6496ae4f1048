import { defaultClientConditions } from "vite";

export default {
  // Relative links let the built site work from any folder.
  base: "./",
  resolve: { conditions: ["@geo/source", ...defaultClientConditions] },
  worker: { format: "es" },
  // SQLite finds its .wasm beside its own module, which pre-bundling would move.
  optimizeDeps: { exclude: ["@sqlite.org/sqlite-wasm"], entries: ["index.html", "src/worker/main.ts"] },
  build: { assetsInlineLimit: 0, reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } },
};
