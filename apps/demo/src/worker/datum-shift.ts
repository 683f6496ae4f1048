import type { CRSTransform } from "@geo/referencing";

/** How a transform changes the datum, if it has to. */
export function describeShift({ sourceCRS, targetCRS, operations, accuracy }: CRSTransform): string[] {
  if (operations.length === 0) {
    if (accuracy !== undefined) return [];
    return [`No datum shift from ${sourceCRS.datum?.name} to ${targetCRS.datum?.name} is applied`];
  }
  const names = operations.map(({ name }) => name);
  const used = names.length > 3 ? `${names.length} operations, each in its own region` : names.join(" and ");
  const quality = accuracy === undefined ? "of unknown accuracy" : `accurate to ${Number(accuracy.toPrecision(3))} m`;
  return [`Datum shift: ${used}, ${quality}`];
}
