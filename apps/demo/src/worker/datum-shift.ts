import type { CRSTransform } from "@geo/referencing";
import { describeDatumShift } from "@geo/referencing/internal";

/** Gathers what is said of the transforms that some work uses, each sentence once. */
export class ShiftRemarks {
  readonly notes: Set<string> = new Set();
  readonly warnings: Set<string> = new Set();

  readonly onTransform = (transform: CRSTransform): void => {
    const { notes, warnings } = describeDatumShift(transform);
    for (const note of notes) this.notes.add(note);
    for (const warning of warnings) this.warnings.add(warning);
  };
}
