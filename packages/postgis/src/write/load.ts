import {
  type AnyFeatures,
  AsyncFeatureSource,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
  toAsyncSource,
} from "@geo/feature";
import { ID_KIND } from "@geo/feature/internal";
import { type CRSLike, equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Database } from "../connection/database.js";
import type { Session } from "../connection/session.js";
import { invalidOption, type WriteOptions, type WriteResult } from "../options.js";
import { Feed, type Warn } from "./copy.js";

/** Features on their way to a table, in a transaction. */
export interface Load {
  readonly session: Session;
  /** Their type, and the one that they had before they were reprojected. */
  readonly types: readonly [SimpleFeatureType, SimpleFeatureType];
  readonly feed: Feed;
  readonly warn: Warn;
}

export function sourceToWrite(features: AnyFeatures): AsyncFeatureSource {
  checkKind("features", features, ["a feature collection or a feature source", "getFeatures", "schema"]);
  return toAsyncSource(features);
}

/** What every write shares: placing the features, one transaction, progress and warnings. */
export async function load(
  source: AsyncFeatureSource,
  database: Database,
  place: string,
  options: WriteOptions,
  write: (load: Load) => Promise<void>,
): Promise<WriteResult> {
  const { idAttribute, signal, onProgress } = options;
  const warnings = new Set<string>();
  const warn: Warn = (problem) => void warnings.add(`${place}: ${problem}`);
  const placed = reproject(source, options, warn);
  const features = idAttribute === undefined ? placed : withIds(placed, idAttribute);
  const { userData } = source.schema;
  if (idAttribute === undefined && userData[ID_KIND] !== undefined)
    warn(`the features' own ids are not stored; the "idAttribute" option names a field for them`);
  const feed = new Feed(features, options);
  await database.transact({ kind: "write", place, signal }, async (session) => {
    // A geography takes a latitude of 100° for one of 80°, and only mentions it.
    session.onNotice = (message) =>
      /coerced/.test(message) && warn("coordinates beyond ±180° or ±90° were wrapped round");
    try {
      await write({ session, types: [features.schema, source.schema], feed, warn });
    } finally {
      await feed.close();
    }
    onProgress?.({ done: feed.count, total: feed.count });
  });
  return { count: feed.count, warnings: [...warnings] };
}

/** PostGIS holds longitude or easting first, whatever the order of a CRS's axes. */
function reproject(
  source: AsyncFeatureSource,
  { reprojectTo, reprojection }: WriteOptions,
  warn: Warn,
): AsyncFeatureSource {
  const { crs, geometryDescriptor, attributeDescriptors } = source.schema;
  const wanted = reprojectTo ?? crs;
  if (wanted === undefined || geometryDescriptor === undefined) return source;
  const xFirst = (one: CRSLike): CRSLike => parseCRS(one, { axisOrder: "xy" });
  const areXFirst = attributeDescriptors.every((one) => !one.crs || equalsIgnoreMetadata(xFirst(one.crs), one.crs));
  if (reprojectTo === undefined && areXFirst) return source;
  const firsts = new Set<string>();
  function onWarning(problem: string, feature?: { readonly id: string }): void {
    if (!firsts.has(problem)) warn(feature ? `${problem} (first in feature ${feature.id})` : problem);
    firsts.add(problem);
  }
  return source.getFeatures({ reprojectTo: xFirst(wanted), reprojection: { onWarning, ...reprojection } });
}

function withIds(source: AsyncFeatureSource, name: string): AsyncFeatureSource {
  if (source.schema.indexOf(name) >= 0)
    throw invalidOption("idAttribute", `names ${JSON.stringify(name)}, which is an attribute already`);
  const schema = new SimpleFeatureTypeBuilder().init(source.schema).add(name, "String").buildFeatureType();
  return new AsyncFeatureSource({
    schema,
    async *scanBatches({ signal }) {
      for await (const batch of source.batches({ signal })) {
        const values = Array.from({ length: batch.length }, (_, row) => batch.id(row));
        yield batch.withColumns(schema, [...source.schema.attributeDescriptors.keys(), { kind: "value", values }]);
      }
    },
  });
}
