/// <reference lib="esnext.disposable" preserve="true" />

export * from "./filter/index.js";
export * from "./geometry/index.js";
export { createPacer, type Pacer, type Progress, type TaskOptions } from "./task.js";
export * from "./type/index.js";
