export function warnOfLongEdge(subject: string): string {
  return `${subject} has an edge of over 180° of longitude, which was read the long way round; to cross the antimeridian, run on past 180°, as in 170 to 190`;
}
