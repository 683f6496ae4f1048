// For the other @geo packages only. Anything here may change or go in any release.

export { type ArgumentKind, checkKind } from "./check-kind.js";
export { isCRSDefinition } from "./crs/is-definition.js";
export { describeMisplacement } from "./envelope/misplacement.js";
export { type DescribeShiftOptions, describeDatumShift } from "./operation/describe-shift.js";
export { flagOf, renameOptions } from "./option-words.js";
export { listNames, suggestName } from "./suggest-name.js";
export { countOf, showNumber } from "./words.js";
