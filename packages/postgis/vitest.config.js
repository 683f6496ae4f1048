export { default } from "@geo/testing/vitest-config";
