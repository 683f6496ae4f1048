/** Values by parameter name: degrees, metres and plain numbers. */
export type ProjectionParameters = Readonly<Record<string, number>>;

/** A method by its canonical name, with its parameters by theirs. */
export interface ProjectionDefinition {
  readonly method: string;
  readonly parameters: ProjectionParameters;
}

export type ParameterKind = "angle" | "length" | "scale";

/** One parameter of a projection method, and what each dialect calls it. */
export interface ProjectionParameter {
  readonly name: string;
  readonly kind: ParameterKind;
  /** A value, or the name of an earlier parameter whose value to take. Without it the parameter is required. */
  readonly default?: number | string;
  /** An extension to the method's usual definition, left out while it has its default value. */
  readonly optional?: boolean;
  /** The EPSG code. */
  readonly code?: number;
  /** The name in EPSG and WKT2. */
  readonly title?: string;
  /** The name in OGC and GDAL WKT1, if not `name`. */
  readonly ogc?: string;
  /** The name in ESRI WKT, if not `name` with capitals. */
  readonly esri?: string;
  /** The key in a PROJ string. */
  readonly proj?: string;
}

/** A projection method, and what each dialect calls it. */
export interface ProjectionMethod {
  readonly name: string;
  /** The EPSG code. */
  readonly code?: number;
  /** The name in EPSG and WKT2, if not `name` with spaces. */
  readonly title?: string;
  /** The name in OGC and GDAL WKT1, if not `name`. */
  readonly ogc?: string;
  /** The name in ESRI WKT, if it has one. */
  readonly esri?: string;
  /** The value of `+proj`, and after it any terms that select this variant: "omerc +no_uoff". */
  readonly proj?: string;
  readonly aliases?: readonly string[];
  readonly parameters: readonly ProjectionParameter[];
  /**
   * The axes that the method defines, if not east and north. Its false origin is measured along them. A projection
   * still gives east and north: turning those round is the work of the CRS's axes.
   */
  readonly axes?: readonly ["west" | "south", "west" | "south" | "north"];
  /** For spherical formulas, which sphere stands in for an ellipsoid. */
  readonly sphere?: "major" | "authalic" | "conformal";
}
