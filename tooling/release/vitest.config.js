import shared from "@geo/testing/vitest-config";

// These tests are of what is built, which Node also loads much sooner than Vite transforms the sources.
export default { test: { ...shared.test, server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } } } };
