// For the other @geo packages only. Anything here may change or go in any release.

export { type StyledShapes, styleShapes } from "./scene/style-shapes.js";
export type { Look } from "./shapes/inks.js";
export { paintLabels } from "./shapes/labels.js";
export { type Marks, paintLayer } from "./shapes/paint-layer.js";
export { findShapeAt, Pen, type Viewport } from "./shapes/pen.js";
export type { Shapes } from "./shapes/shapes.js";
export { ShapesBuilder } from "./shapes/shapes-builder.js";
