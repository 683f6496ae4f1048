import base from "@geo/testing/vitest-config";

export default { ...base, test: { ...base.test, globalSetup: "test/launch.ts", fileParallelism: false } };
