export { createHexagonalGrid } from "@geo/grid";
