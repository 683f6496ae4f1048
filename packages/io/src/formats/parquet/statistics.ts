import { compileFilter, type Filter, ff, type ScanHints, SimpleFeature } from "@geo/feature";
import { isNumberBinding, narrowed } from "@geo/feature/internal";
import { emptyBox, mayJump, mayReach } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { TablePlan } from "../../core/columnar/plan-table.js";
import { timeReader } from "../../core/columnar/times.js";
import type { Chunk, RowGroup } from "./footer.js";
import type { Field, Leaf } from "./schema.js";

type Test = (group: RowGroup) => boolean;

/** Writers round a box to 32 bits either way. */
const FLOAT_ERROR = 2 ** -23;

/** What the statistics of a file's row groups say of its features. */
export class Statistics {
  readonly #plan: TablePlan;
  readonly #fields: readonly Field[];
  /** Those that hold the rows' minX, minY, maxX and maxY, if some do. */
  readonly #boxLeaves: readonly Leaf[] | undefined;
  readonly #geometry: Field | undefined;

  constructor(plan: TablePlan, fields: readonly Field[]) {
    this.#plan = plan;
    this.#fields = fields;
    const source = plan.reading.sources[plan.schema.geometryIndex];
    if (!source) return;
    let leaves: (Leaf | undefined)[];
    if ("point" in source) {
      const { x, y, perDegree } = source.point;
      leaves = perDegree ? [] : [x, y, x, y].map((i) => fields[i].leaves[0]);
    } else {
      this.#geometry = fields[source.column];
      const [x, y] = this.#geometry.leaves;
      const all = fields.flatMap((field) => field.leaves);
      const find = (path: readonly string[]): Leaf | undefined =>
        all.find((leaf) => leaf.path.join("\0") === path.join("\0"));
      leaves = y ? [x, y, x, y] : (plan.claim?.covering?.map(find) ?? []);
    }
    const isReal = (leaf?: Leaf): boolean => leaf?.element.type === "DOUBLE" || leaf?.element.type === "FLOAT";
    if (leaves.length > 0 && leaves.every(isReal)) this.#boxLeaves = leaves as Leaf[];
  }

  /** A test that is false only for groups that have no row for a scan. */
  testFor({ bbox, filter }: ScanHints): Test {
    const mayPass = filter && this.#testOf(filter);
    return (group) => (!bbox || this.#mayMeet(group, bbox)) && (mayPass?.(group) ?? true);
  }

  /**
   * The exact bounds, if the statistics have them. Those in the metadata are believed only where the statistics bear
   * them out, since programs that filter a file pass its metadata on.
   */
  bounds(groups: readonly RowGroup[]): BBox | undefined {
    const boxes = groups.map((group) => this.#boxOf(group));
    const [minX, minY, maxX, maxY] = [Math.min, Math.min, Math.max, Math.max].map((pick, i) =>
      boxes.reduce((edge, box) => pick(edge, box?.[i] ?? Number.NaN), i < 2 ? Infinity : -Infinity),
    );
    const union: BBox = [minX, minY, maxX, maxY];
    const { claim, schema, reading } = this.#plan;
    if (!union.every(Number.isFinite) || claim?.hasCurvedEdges || groups.some((group) => this.#mayWrap(group)))
      return undefined;
    if (reading.sources.filter((source) => "point" in source || source.encoding).length > 1) return undefined;
    const source = reading.sources[schema.geometryIndex];
    if ("point" in source) {
      // A row that lacks one coordinate, or has an impossible one, has no geometry.
      const isWhole = groups.every(({ chunks }) => this.#boxLeaves?.every(({ index }) => chunks[index].nulls === 0));
      const isPossible = union.every((edge, i) => Math.abs(edge) <= (i % 2 ? 90 : 360));
      return isWhole && (isPossible || !source.inDegrees) ? union : undefined;
    }
    if (!this.#boxLeaves?.some(({ element }) => element.type === "FLOAT")) return union;
    const [stated = [], half] = [claim?.bbox, (claim?.bbox?.length ?? 0) / 2];
    const flat: BBox = [stated[0], stated[1], stated[half], stated[half + 1]];
    return flat.every((edge, i) => Math.abs(edge - union[i]) <= 2 * FLOAT_ERROR * Math.abs(edge)) ? flat : undefined;
  }

  #boxOf({ chunks, rows }: RowGroup): readonly number[] | undefined {
    if (this.#geometry?.leaves.length === 1 && chunks[this.#geometry.leaves[0].index].nulls === rows) return emptyBox();
    if (!this.#boxLeaves) return this.#geometry && chunks[this.#geometry.leaves[0].index].box;
    return this.#boxLeaves.map(({ index }, i) => Number(chunks[index][i < 2 ? "min" : "max"]));
  }

  #mayMeet(group: RowGroup, [west, south, east, north]: BBox): boolean {
    const box = this.#boxOf(group);
    if (!box) return true;
    if (box[0] === Infinity) return false;
    const [minX, minY, maxX, maxY] = box.map((edge, i) => edge + (i < 2 ? -1 : 1) * FLOAT_ERROR * Math.abs(edge));
    const { binding } = this.#plan.schema.geometryDescriptor ?? {};
    if (!binding?.endsWith("Point") && mayJump(minX, minY, maxX, maxY))
      return mayReach([west, south, east, north], minX, minY, maxX, maxY);
    // NaN, for what is unknown, rules out nothing.
    if (minY > north || maxY < south) return false;
    return this.#mayWrap(group)
      ? !(Math.min(minX, -180) > east || Math.max(maxX, 180) < west)
      : !(minX > east || maxX < west);
  }

  /** The box of a row that crosses the antimeridian has minX > maxX, so that the least and greatest of each mislead. */
  #mayWrap(group: RowGroup): boolean {
    if (!this.#boxLeaves) return (this.#boxOf(group)?.[0] ?? 0) > (this.#boxOf(group)?.[2] ?? 0);
    const [west, , east] = this.#boxLeaves.map(({ index }) => group.chunks[index]);
    const { crs, geometryDescriptor } = this.#plan.schema;
    if (west === east || geometryDescriptor?.binding === "Point" || crs?.kind === "projected") return false;
    const [westMin, westMax, eastMin, eastMax] = [west.min, west.max, east.min, east.max].map(Number);
    return westMin > eastMin || westMax > eastMax || (westMax - eastMin > 180 && westMax <= 360);
  }

  #testOf(filter: Filter): Test | undefined {
    const combine = (filters: readonly Filter[], how: "every" | "some"): Test => {
      const tests = filters.map((operand) => this.#testOf(operand));
      return (group) => tests[how]((test) => test?.(group) ?? true);
    };
    switch (filter.type) {
      case "and":
      case "or":
        return combine(filter.filters, filter.type === "and" ? "every" : "some");
      case "in":
        return combine(
          filter.values.map((right) => ({ type: "compare", operator: "=", left: filter.expression, right })),
          "some",
        );
      case "between": {
        const { expression: left, lower, upper } = filter;
        const [above, below] = [
          { operator: ">=", right: lower },
          { operator: "<=", right: upper },
        ] as const;
        return combine(
          [above, below].map((bound) => ({ type: "compare", left, ...bound })),
          "every",
        );
      }
      case "compare":
        return this.#testOfComparison(filter);
      default:
        return undefined;
    }
  }

  /** The filter's own comparison is run on a group's least and greatest value. */
  #testOfComparison(filter: Filter & { type: "compare" }): Test | undefined {
    const { left, right, operator } = filter;
    if (left.type !== "property" || right.type !== "literal" || operator === "<>") return undefined;
    const { schema, reading } = this.#plan;
    const index = schema.indexOf(left.name);
    const source = reading.sources[index];
    if (!source || "point" in source || source.encoding) return undefined;
    const { meaning, leaves } = this.#fields[source.column];
    const chunkOf = ({ chunks }: RowGroup): Chunk => chunks[leaves[0].index];
    if (meaning.kind === "text") {
      const { value } = right;
      // Parquet orders text by its bytes, which for a text in ASCII is how JavaScript does.
      if (meaning.binding !== "String" || operator !== "=" || typeof value !== "string" || /[^ -~]/.test(value))
        return undefined;
      return (group) => !(value < (chunkOf(group).min ?? value) || value > (chunkOf(group).max ?? value));
    }
    const isOrdered = meaning.kind === "time" || isNumberBinding(meaning.binding);
    if (!isOrdered || meaning.kind === "decimal" || leaves[0].element.type === "INT96") return undefined;
    const read = meaning.kind === "time" ? timeReader(meaning, () => {}) : (value: number | bigint): unknown => value;
    const bounds = operator === "=" ? (["<=", ">="] as const) : [operator];
    const tests = bounds.map((bound): Test => {
      const fails = compileFilter(ff.not({ ...filter, operator: bound }), schema);
      return (group) => {
        const stored = chunkOf(group)[bound.startsWith("<") ? "min" : "max"];
        if (typeof stored !== "bigint" && (typeof stored !== "number" || Number.isNaN(stored))) return true;
        const values: unknown[] = reading.sources.map(() => null);
        values[index] = read(typeof stored === "bigint" ? narrowed(stored) : stored);
        return values[index] === null || !fails(new SimpleFeature(schema, values));
      };
    });
    return (group) => tests.every((test) => test(group));
  }
}
