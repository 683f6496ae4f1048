import { fileURLToPath } from "node:url";

// Tests read the other packages' sources, so that none has to be built first.
const conditions = ["@geo/source", "node"];

export default {
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("src/seed.ts", import.meta.url))],
    // Loading the modules once for all files is several times faster than once for each.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};
