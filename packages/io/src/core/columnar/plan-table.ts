import { type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { readStoredCRS } from "../binary/stored-crs.js";
import type { ReadContext } from "../format.js";
import { type GeometryOptions, isInDegrees, type PointColumns } from "../table/geometry-columns.js";
import { uniqueNames } from "../table/header.js";
import { decoding } from "./faults.js";
import { findGeometry, type PlainTable } from "./find-geometry.js";
import { LON_LAT, readGeoMetadata } from "./geo-metadata.js";
import type { GeometryClaim, GeometryEncoding } from "./stored-column.js";

/** The options that these formats read with. */
export interface TableOptions extends ReadContext, GeometryOptions {
  readonly maxUnzippedSize?: number;
}

/** A file's table, before anything is made of it. */
export interface StoredTable extends PlainTable {
  readonly baseName: string;
  readonly metadata: ReadonlyMap<string, string>;
}

/** Where an attribute's values come from. */
export type Source =
  | { readonly column: number; readonly encoding?: GeometryEncoding }
  | { readonly point: PointColumns; readonly inDegrees: boolean };

/** How a table is read. It is plain data, for threads. */
export interface Reading {
  readonly file: string;
  readonly names: readonly string[];
  /** For each attribute. */
  readonly sources: readonly Source[];
  readonly encoding: string | undefined;
  readonly maxUnzippedSize: number | undefined;
}

export interface TablePlan {
  readonly schema: SimpleFeatureType;
  readonly reading: Reading;
  /** What the file says of the default geometry. */
  readonly claim: GeometryClaim | undefined;
  readonly writeOptions: object;
  readonly wouldLose: string | undefined;
}

/** Metadata that describes the columns, and would be stale beside others. */
const DESCRIBES_COLUMNS = /^(geo$|ARROW:|pandas$|r$|gdal:|org\.apache\.spark\.|parquet\.avro\.)/;

/** Makes a feature type of a table's columns and metadata. */
export async function planTable(table: StoredTable, options: TableOptions): Promise<TablePlan> {
  const { file, columns, warn } = table;
  const { declared, primary } = declaredGeometry(table);
  const isChosen = (options.xColumn ?? options.yColumn ?? options.wktColumn) !== undefined;
  // Partial totals have no geometry, even if they are totals of a field that is called "lon" or holds WKT.
  const mayHaveSome = declared.size === 0 && !table.metadata.has("geo.partial");
  const found = mayHaveSome || isChosen ? await findGeometry(table, options) : undefined;
  const claims = new Map([...(found?.claims ?? []), ...declared]);
  const main = found ? [...found.claims.keys()][0] : primary;
  const coverings = new Set([...claims.values()].flatMap(({ covering }) => covering?.map(([name]) => name) ?? []));
  const isCovering = (i: number): boolean => coverings.has(columns[i].name) && columns[i].meaning.kind === "nested";

  const free = new FreeNames(columns.map(({ name }) => name));
  const names = uniqueNames({ names: columns.map(({ name }) => (name.trim() === "" ? "" : name)) }, free, warn);

  const metadata = Object.fromEntries([...table.metadata].filter(([key]) => !DESCRIBES_COLUMNS.test(key)));
  const builder = new SimpleFeatureTypeBuilder().setName(table.baseName).setUserData({ metadata });
  const sources: Source[] = [];
  const crsFor = (stored: GeometryClaim["crs"]): CoordinateReferenceSystem | undefined =>
    options.crs ?? (stored ? readStoredCRS(stored, warn) : undefined);
  const point = found?.point;
  if (point) {
    const [name, crs] = [free.take("geometry"), crsFor(point.isLonLat ? LON_LAT : null)];
    builder.add(name, "Point", { crs });
    builder.setDefaultGeometry(name);
    sources.push({ point, inDegrees: isInDegrees(crs) });
  }
  let wouldLose = point && "the link between its geometry and its columns of coordinates";
  for (const [i, { meaning }] of columns.entries()) {
    const claim = claims.get(i);
    if (isCovering(i)) continue;
    sources.push({ column: i, encoding: claim?.encoding });
    if (!claim) {
      builder.add(names[i], meaning.binding);
      if (meaning.isForeign) wouldLose ??= `the type of its column ${names[i]}`;
      continue;
    }
    const { encoding, hasCurvedEdges, hasEpoch } = claim;
    const binding = encoding === "WKB" || encoding === "WKT" ? (claim.binding ?? "Geometry") : encoding;
    builder.add(names[i], binding, { crs: crsFor(claim.crs) });
    if (i === main) builder.setDefaultGeometry(names[i]);
    if (hasCurvedEdges && !binding.endsWith("Point")) {
      warn(`the edges in column ${names[i]} follow great circles, but are read as straight lines`);
    }
    if (hasCurvedEdges || hasEpoch) wouldLose ??= hasEpoch ? "the epoch of its coordinates" : "its spherical edges";
  }
  const { encoding, maxUnzippedSize } = options;
  return {
    schema: builder.buildFeatureType(),
    reading: { file, names, sources, encoding, maxUnzippedSize },
    claim: point ? undefined : claims.get(main),
    writeOptions: { metadata },
    wouldLose,
  };
}

/** The columns that a file says are geometry. Metadata may outlive a column, when a program drops that. */
function declaredGeometry({ file, columns, metadata }: StoredTable): {
  declared: Map<number, GeometryClaim>;
  primary: number;
} {
  const text = metadata.get("geo");
  const geo = text === undefined ? undefined : decoding(file, "metadata", () => readGeoMetadata(text));
  const declared = new Map<number, GeometryClaim>();
  for (const [i, { name, geometry: own }] of columns.entries()) {
    const listed = geo?.columns.get(name);
    if (listed) declared.set(i, { ...listed, encoding: own?.encoding ?? listed.encoding, crs: crsOfBoth(listed, own) });
    else if (own) declared.set(i, own);
  }
  const indices = [...declared.keys()];
  return { declared, primary: indices.find((i) => columns[i].name === geo?.primary) ?? indices[0] };
}

/** The metadata decides, unless it only implies a CRS, or has none, and the column's type names one. */
function crsOfBoth({ crs }: GeometryClaim, own: GeometryClaim | undefined): GeometryClaim["crs"] {
  return (crs === LON_LAT || crs === null) && own?.crs && own.crs !== LON_LAT ? own.crs : crs;
}

/** The stored columns that some attributes, or all, are made of. */
export function columnsFor(
  { sources }: Reading,
  schema: SimpleFeatureType,
  properties: readonly string[] | undefined,
): number[] {
  const wanted = properties ? properties.flatMap((name) => sources[schema.indexOf(name)] ?? []) : sources;
  const columnsOf = ({ x, y, z }: PointColumns): number[] => (z === undefined ? [x, y] : [x, y, z]);
  return [...new Set(wanted.flatMap((source) => ("point" in source ? columnsOf(source.point) : source.column)))];
}
