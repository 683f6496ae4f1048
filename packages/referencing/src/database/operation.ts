import type { AreaOfUse } from "../crs/model.js";

/** A published way from one datum to another. */
export interface DatumOperation {
  readonly id: string;
  readonly name: string;
  /** The codes of the CRSs that it is registered between, and of their datums (geodetic or vertical). */
  readonly sourceCRS: string;
  readonly targetCRS: string;
  readonly sourceDatum: string;
  readonly targetDatum: string;
  /** The EPSG code of the method, such as 9606; 0 for a concatenated operation, which has `steps`. */
  readonly methodCode: number;
  readonly methodName: string;
  /**
   * Values by EPSG parameter code (8605 is the X-axis translation). Lengths are in metres, angles in arc-seconds,
   * scale differences in parts per million, rates in those for each year, and epochs in years.
   */
  readonly parameters: Readonly<Record<number, number>>;
  /** The grid files that it needs, each as all the names that it goes by, the registry's first. */
  readonly grids: readonly (readonly string[])[];
  /** The parts of a concatenated operation, in order. */
  readonly steps: readonly { readonly operation: DatumOperation; readonly inverse: boolean }[];
  /** In metres. */
  readonly accuracy: number | undefined;
  readonly areaOfUse: AreaOfUse | undefined;
  readonly deprecated: boolean;
  /** The operations between the same two CRSs that replace this one. */
  readonly supersededBy: readonly string[];
}
