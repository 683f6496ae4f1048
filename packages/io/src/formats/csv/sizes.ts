/** In bytes. None may depend on the machine, or results would. */
export const SIZES: { part: number; head: number; leastToGuess: number } = {
  /** Of the smallest parts. */
  part: 16 * 2 ** 20,
  /** A guess is made from so much, and only of a file so large that it is worth the risk of starting again. */
  head: 2 ** 18,
  leastToGuess: 2 ** 22,
};
