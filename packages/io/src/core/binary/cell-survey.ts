import { type Binding, convertValue, FeatureError } from "@geo/feature";
import { commonDateBinding, type DateBinding, dateBindingOf } from "@geo/feature/internal";
import { type Cell, isDateBinding } from "./cell.js";

/** Each holds all the values of those before it. */
const NUMBER_BINDINGS: readonly Binding[] = ["Boolean", "Integer", "Long", "Double"];
const MAX_LONG = 2n ** 63n - 1n;

/** Finds the binding that holds every cell of a column: the declared one, unless a cell breaks it. */
export class CellSurvey {
  readonly #declared: Binding | undefined;
  #binding: Binding | undefined;
  #isBlank = true;
  #exceedsDouble = false;

  constructor(declared: Binding | undefined) {
    this.#declared = declared;
    this.#binding = declared;
  }

  get binding(): Binding {
    const isInexact = this.#exceedsDouble && (this.#binding === "Double" || this.#binding === "Float");
    return isInexact ? "String" : (this.#binding ?? "String");
  }

  /** What to tell the user, if the column is not what it claims. Times may come with a zone or without. */
  get surprise(): string | undefined {
    const { binding } = this;
    const declared = this.#declared;
    if (!declared || declared === binding || (declared === "Date" && isDateBinding(binding))) return undefined;
    return `it has values that are not of its type, ${declared}, so it was read as ${binding}`;
  }

  add(cell: Cell): void {
    if (cell === "" || this.#binding === "Object") return;
    if (cell instanceof Uint8Array || this.#binding === "Binary") {
      const isBinary = cell instanceof Uint8Array && (this.#binding === "Binary" || this.#isBlank);
      this.#binding = isBinary ? "Binary" : "Object";
    } else if (typeof cell === "string") this.#binding = this.#withText(cell);
    else this.#binding = this.#withNumber(cell);
    this.#isBlank = false;
  }

  /** Whether adding a cell would leave the binding as it is. */
  holds(cell: Cell): boolean {
    const [binding, before] = [this.binding, [this.#binding, this.#isBlank, this.#exceedsDouble] as const];
    this.add(cell);
    const isSame = this.binding === binding;
    [this.#binding, this.#isBlank, this.#exceedsDouble] = before;
    return isSame;
  }

  #withNumber(cell: number | bigint): Binding {
    const binding = this.#binding ?? "Integer";
    if (typeof cell === "bigint") {
      if (cell > MAX_LONG) return "String";
      this.#exceedsDouble ||= BigInt(Number(cell)) !== cell;
    }
    if (binding === "Double") return binding;
    if (binding === "Float") return overflowsFloat(Number(cell)) ? "Double" : binding;
    const rank = NUMBER_BINDINGS.indexOf(binding);
    return rank < 0 ? "String" : NUMBER_BINDINGS[Math.max(rank, rankOf(cell))];
  }

  #withText(text: string): Binding {
    const binding = this.#binding;
    if (binding === "JSON") return isExactJSON(text) ? binding : "String";
    if (binding === "UUID" || binding === "URI") return isSpelled(text, binding) ? binding : "String";
    if (!isDateBinding(binding)) return "String";
    const found = dateBindingOf(text);
    const start: DateBinding =
      this.#isBlank && found !== undefined && binding === "Date" && found !== "Date" ? zoneless(found) : binding;
    return (found && commonDateBinding(start, found)) ?? "String";
  }
}

function zoneless(binding: DateBinding): DateBinding {
  return binding === "LocalDate" ? "LocalDateTime" : binding;
}

function overflowsFloat(value: number): boolean {
  return Number.isFinite(value) && !Number.isFinite(Math.fround(value));
}

function rankOf(cell: number | bigint): number {
  if (typeof cell === "bigint") return 2;
  if (cell === 0 || cell === 1) return 0;
  if ((cell | 0) === cell) return 1;
  return Number.isSafeInteger(cell) ? 2 : 3;
}

/** Whether `JSON.parse` reads the text without rounding an integer. Nesting too deep to walk fails too. */
function isExactJSON(text: string): boolean {
  let isExact = true;
  try {
    JSON.parse(text, (_, value: unknown): unknown => {
      if (Number.isInteger(value) && !Number.isSafeInteger(value) && /\d{16}/.test(text)) isExact = false;
      return value;
    });
  } catch {
    return false;
  }
  return isExact;
}

function isSpelled(text: string, binding: Binding): boolean {
  try {
    return convertValue(text, binding) === text;
  } catch (error) {
    if (error instanceof FeatureError) return false;
    throw error;
  }
}
