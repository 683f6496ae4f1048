import type { Expression } from "./expression.js";
import type { Filter } from "./filter.js";

/** The operands of an OR, with the id lists joined, and the constants that one property may equal put in one IN. */
export function mergeAlternatives(operands: readonly Filter[]): Filter[] {
  const groups = new Map<unknown, Filter[]>();
  for (const operand of operands) {
    const key = operand.type === "id" ? undefined : (asMembership(operand)?.name ?? operand);
    const group = groups.get(key);
    if (group) group.push(operand);
    else groups.set(key, [operand]);
  }
  return Array.from(groups, ([key, group]): Filter => {
    if (group.length === 1 || typeof key === "object") return group[0];
    if (typeof key !== "string") return { type: "id", ids: group.flatMap((one) => (one.type === "id" ? one.ids : [])) };
    const values = group.flatMap((one) => asMembership(one)?.values ?? []);
    return { type: "in", expression: { type: "property", name: key }, values };
  });
}

function asMembership(filter: Filter): { name: string; values: readonly Expression[] } | undefined {
  if (filter.type !== "in" && (filter.type !== "compare" || filter.operator !== "=")) return undefined;
  const [subject, values] = filter.type === "in" ? [filter.expression, filter.values] : [filter.left, [filter.right]];
  const isPlain = subject.type === "property" && values.every((value) => value.type === "literal");
  return isPlain ? { name: subject.name, values } : undefined;
}
