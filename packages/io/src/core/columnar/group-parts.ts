import {
  fromRecipeSchema,
  type Part,
  type PartReader,
  type Recipe,
  type RecipeSchema,
  toRecipeSchema,
} from "@geo/feature/internal";
import type { ByteSource } from "../storage/byte-source.js";
import { checkShared } from "../storage/shared-bytes.js";
import type { Reading, TablePlan } from "./plan-table.js";
import { type Group, type OpenCursor, TableScanner } from "./table-scanner.js";

/** A group, and where its bytes lie. */
export interface PlacedGroup extends Group {
  readonly start: number;
  readonly end: number;
}

/** What the recipe of any part holds. */
export interface GroupsData<G extends Group> {
  readonly schema: RecipeSchema;
  readonly reading: Reading;
  readonly groups: readonly G[];
}

/** A part is full with so many bytes or rows. */
const PART_SIZE = 1 << 24;
const PART_ROWS = 1 << 20;

/**
 * Runs of groups as parts. They are cut without regard to `isWanted`, which only leaves groups out. The reader that
 * `recipe` makes reports its warnings.
 */
export function partsOfGroups<G extends PlacedGroup>(
  { file, groups, warn }: { file: ByteSource; groups: readonly G[]; warn(message: string): void },
  isWanted: (group: G) => boolean,
  recipe: (groups: readonly G[]) => Recipe<PartReader>,
): Part[] {
  const runs: G[][] = [];
  let [size, rows] = [Infinity, 0];
  for (const group of groups) {
    if (size >= PART_SIZE || rows >= PART_ROWS) {
      runs.push([]);
      size = rows = 0;
    }
    if (group.rows > 0 && isWanted(group)) runs[runs.length - 1].push(group);
    size += group.end - group.start;
    rows += group.rows;
  }
  return runs
    .filter((run) => run.length > 0)
    .map((run) => ({
      // Values that compress to nothing still take time.
      size: run.reduce((sum, { start, end, rows }) => sum + Math.max(end - start, 16 * rows), 0),
      recipe: () => recipe(run),
      accept(warnings: unknown): void {
        checkShared(file);
        for (const warning of warnings as string[]) warn(warning);
      },
    }));
}

export function shareTable({ schema, reading }: TablePlan): Omit<GroupsData<Group>, "groups"> {
  return { schema: toRecipeSchema(schema), reading };
}

/** Opens a part, on any thread. */
export async function readerOfGroups<G extends Group>(
  { reading, groups, ...data }: GroupsData<G>,
  cursorsOf: (group: G, index: number) => OpenCursor,
): Promise<PartReader> {
  const schema = fromRecipeSchema(data.schema);
  const warnings = new Set<string>();
  const scanner = await TableScanner.create(reading, (message) => void warnings.add(message));
  return {
    schema,
    *scanBatches(hints) {
      for (const [i, group] of groups.entries()) yield* scanner.scan(schema, group, cursorsOf(group, i), hints);
    },
    report: () => [...warnings],
  };
}
