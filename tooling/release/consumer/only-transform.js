import { findMathTransform } from "@geo/referencing";

export const toUTM = findMathTransform("EPSG:4326", "EPSG:32633");
