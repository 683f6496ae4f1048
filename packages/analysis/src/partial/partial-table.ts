import { ContentFeatureSource, SimpleFeatureTypeBuilder } from "@geo/feature";
import { withFeatures } from "@geo/feature/batch";
import { AnalysisError } from "../analysis-error.js";
import { accountSoFar } from "../totals/conclude.js";
import type { RunningTotals } from "../totals/running-totals.js";
import type { Tally } from "../totals/tally.js";
import type { Zones } from "../zones/zones.js";
import { checksumOf } from "./checksum.js";
import { type Header, KEYS, type Request, VERSION } from "./format.js";
import { toAccount, withBlanks } from "./states.js";
import { toRows } from "./write-rows.js";

/** Arrow's reader of Parquet takes no longer text in the metadata. */
const MAX_ZONES_TEXT = 100e6;

/** Zones that a part can hold. */
export type StorableZones = Zones & Required<Pick<Zones, "describe" | "addressing">>;

/**
 * Totals that merge with those of other data: a plain table, and metadata that says what was totalled in which zones.
 *
 * @example
 * await writeFeatures(part, "monday.parquet", { metadata: part.metadata });
 */
export class PartialTable extends ContentFeatureSource {
  /** To be stored with the table. It is also the schema's `userData.metadata`, which is where a merge looks. */
  readonly metadata: Readonly<Record<string, string>>;
  readonly tally: Tally;
  /** The tally in a few sentences. */
  readonly summary: string;
  /** What was assumed or repaired. The merged totals say it again. */
  readonly warnings: readonly string[];

  /** @internal `zonesText` is their description. */
  constructor(zones: StorableZones, zonesText: string, totals: RunningTotals, request: Request) {
    const partial = totals.toPartial();
    const { schema: plain, mixed, count, batches } = toRows(partial, request, zones.addressing);
    const header = JSON.stringify({
      ...request,
      ...withBlanks(request, partial),
      ...toAccount(partial),
      mixed,
    } satisfies Header);
    const metadata = {
      [KEYS.version]: VERSION,
      [KEYS.header]: header,
      [KEYS.zones]: zonesText,
      [KEYS.checksum]: checksumOf([header, zonesText], batches()),
    };
    const schema = new SimpleFeatureTypeBuilder().init(plain).setUserData({ metadata }).buildFeatureType();
    super(withFeatures({ schema, scanBatches: () => batches(schema), count: () => count }));
    const { tally, summary, warnings } = accountSoFar(zones, totals);
    this.metadata = metadata;
    this.tally = tally;
    this.summary = summary;
    this.warnings = [...(zones.warnings ?? []), ...request.warnings, ...warnings];
  }
}

export function checkStorable(zones: Zones): asserts zones is StorableZones {
  if (zones.describe && zones.addressing) return;
  const message = `These ${zones.noun}s cannot be stored with partial totals, as those of a grid with a builder cannot`;
  throw new AnalysisError("INVALID_ZONES", message);
}

export function zonesToText(zones: StorableZones): string {
  const text = JSON.stringify(zones.describe());
  if (text.length <= MAX_ZONES_TEXT) return text;
  const message = `Each part holds its zones, and these would take over ${MAX_ZONES_TEXT / 1e6} MB; simplify them`;
  throw new AnalysisError("LIMIT_EXCEEDED", message);
}
