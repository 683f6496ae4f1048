import type { CRSTransform, Remarks } from "@geo/referencing";
import { describeDatumShift } from "@geo/referencing/internal";

/** Gathers what is said of some work and of the transforms that it uses, each sentence once. */
export class RemarkList implements Remarks {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];

  readonly onTransform = (transform: CRSTransform): void => {
    const { notes, warnings } = describeDatumShift(transform);
    // That no shift was needed is not worth a line of the page.
    this.add({ notes: transform.operations.length + transform.missingGrids.length > 0 ? notes : [], warnings });
  };

  add({ notes = [], warnings = [] }: Partial<Remarks>): void {
    for (const note of notes) if (!this.notes.includes(note)) this.notes.push(note);
    for (const warning of warnings) if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }
}

/** A result with nothing in it must not take the place of a good one. Its warnings may say why. */
export function emptyResult(problem: string, { warnings }: Pick<Remarks, "warnings">): Error {
  const isSaid = warnings.some((warning) => /^No (cell|feature|point)/.test(warning));
  return new Error([...(isSaid ? [] : [problem]), ...warnings].join(". "));
}
