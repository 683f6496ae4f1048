import base from "@geo/testing/vitest-config";

const CHROMIUM = { globalSetup: "test/launch.ts", fileParallelism: false };
const FIREFOX = { include: ["test/firefox.ts"], testTimeout: 180_000, hookTimeout: 180_000 };

export default ({ mode }) => ({ ...base, test: { ...base.test, ...(mode === "firefox" ? FIREFOX : CHROMIUM) } });
