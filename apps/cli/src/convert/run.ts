import type { AsyncFeatureSource, SimpleFeature } from "@geo/feature";
import { toCoordinateUnits } from "@geo/geometry";
import { describeMisplacement } from "@geo/referencing/internal";
import { prepareShifts } from "../crs/datum-shifts.js";
import { Input } from "../files/input.js";
import { Output } from "../files/output.js";
import { withFlags } from "../terminal/failure.js";
import { note, warn } from "../terminal/messages.js";
import { checkFlags } from "./check-flags.js";
import type { ConvertFlags, Step } from "./command.js";
import { queryFor, sortsByPlace, splitChoice } from "./query.js";

export async function runConvert(from: string, to: string, flags: ConvertFlags, steps: readonly Step[]): Promise<void> {
  const output = new Output(to, flags);
  checkFlags(flags, steps, output);
  const { clip, makeValid, simplify, keepBorders, densify } = flags;
  const tolerance =
    typeof flags.tolerance === "string"
      ? toCoordinateUnits(flags.tolerance, output.crs ?? "EPSG:4326", "tolerance")
      : flags.tolerance;
  const shifts = prepareShifts(flags);
  await Input.use(from, flags, async (input) => {
    await output.check(input.files);
    const source = input.features();
    if (!source.schema.geometryDescriptor) note(`${from} has no geometry${hintFor(input.format)}`);
    const isByPlace = sortsByPlace(flags, source.schema);
    const choice = isByPlace ? { ...flags, sort: undefined } : flags;
    const [before, after] = steps.length > 0 ? splitChoice(choice, source.schema) : [choice, {}];
    let features = source.getFeatures(queryFor(before, source.schema));
    // The first rows of a file on a server would be a second download, and perhaps the larger.
    const isAtHand =
      source.synchronous !== undefined || (!source.isReadOnce && (flags.bbox ?? flags.where) === undefined);
    if (output.crs === undefined && !output.isLonLat && isAtHand) await warnIfMisplaced(source);

    const made =
      steps.length > 0 ? await (await import("./steps.js")).runSteps(features, steps, { flags, shifts, output }) : [];
    features = made.at(-1) ?? features;
    features = features.getFeatures(made.length > 0 ? queryFor(after, features.schema) : undefined);

    const affected = new Map<string, Set<string>>();
    const onWarning = (problem: string, { id }: SimpleFeature): void =>
      void affected.set(problem, (affected.get(problem) ?? new Set<string>()).add(id));
    // Writing repairs too, so it is done here only for the steps that come between.
    if (simplify !== undefined || densify !== undefined) {
      const { reshapeFeatures } = await import("@geo/analysis");
      features = await reshapeFeatures(features, { makeValid, simplify, keepBorders, densify, onWarning });
    }
    const { synchronous } = features;
    const isCounted = (flags.where ?? flags.bbox) === undefined && steps.length === 0;
    await output.write(features, {
      reprojection: { ...shifts, tolerance, clip },
      makeValid,
      noun: "feature",
      total: synchronous && isCounted ? (): number => synchronous.size() : undefined,
      sort: isByPlace ? "hilbert" : undefined,
      keepOrder: flags.sort !== undefined,
    });
    for (const warning of made.flatMap(({ warnings }) => warnings)) warn(withFlags(warning));
    for (const [problem, [first, ...others]] of affected) {
      warn(`${withFlags(problem)} (feature ${first}${others.length > 0 ? ` and ${others.length} more` : ""})`);
    }
  });
}

/** Writing in another CRS, or in lon/lat, does this itself. */
async function warnIfMisplaced(source: AsyncFeatureSource): Promise<void> {
  const problem = describeMisplacement(await source.getBounds({ maxFeatures: 100 }));
  if (problem) warn(withFlags(problem));
}

function hintFor(format: string): string {
  return format === "csv" ? "; --x-column and --y-column, or --wkt-column, name the columns that hold it" : "";
}
