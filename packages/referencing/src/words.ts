/**
 * "1,234.5", to so many figures unless it is whole. It is the same in every locale, and Intl would take longer to start
 * than most jobs take to run.
 */
export function showNumber(value: number, figures: number = 10): string {
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(figures)));
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 point", "1,234 points". */
export function countOf(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${showNumber(count)} ${count === 1 ? noun : plural}`;
}
