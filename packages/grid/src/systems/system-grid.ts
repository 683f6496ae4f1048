import type { ZoneSource } from "@geo/analysis";
import type { Zones } from "@geo/analysis/internal";
import { ContentFeatureSource, type FeatureContent } from "@geo/feature";
import { checkOptionNames, type Remarks } from "@geo/referencing";
import { GridError } from "../grid-error.js";
import type { ZonesMaker } from "./plan.js";

/** The cells of a system in a region: features with an `id` and a `code`, and zones for `aggregate`. */
export class SystemGrid extends ContentFeatureSource implements ZoneSource, Remarks {
  readonly resolution: number;
  /** What was chosen or assumed. */
  readonly notes: readonly string[];
  /** What was repaired or odd in the region. */
  readonly warnings: readonly string[];
  readonly #makeZones: ZonesMaker;

  /** @internal */
  constructor(makeZones: ZonesMaker, resolution: number, { notes, warnings }: Remarks) {
    super(contentOf(makeZones(false)));
    const empty =
      'No cell fits the region; it may be off the system\'s map, or need the "mode" option to be intersects';
    this.resolution = resolution;
    this.notes = notes;
    this.warnings = this.getCount() === 0 ? [...warnings, empty] : warnings;
    this.#makeZones = makeZones;
  }

  /** The cells as zones, which is how `aggregate` takes them. */
  toZones(options: { readonly insideMask?: boolean | undefined } = {}): Zones {
    checkOptionNames(options, ["insideMask"], GridError);
    return this.#makeZones(options.insideMask ?? false);
  }
}

function contentOf(zones: Zones): FeatureContent {
  const { schema = zones.schema, content } = zones.list(() => new Float64Array(0), { dropEmpty: false });
  return content?.(schema, (cell) => cell) as FeatureContent;
}
