export { FormatError, type FormatErrorCode } from "./format-error.js";
