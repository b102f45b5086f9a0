const SIGNIFICANT = 8;

/** What counts of a name: its first eight characters, with anything unprintable as a blank. */
export function shortName(name: unknown): string {
  if (typeof name !== 'string') return '';
  return name
    .slice(0, SIGNIFICANT)
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .trimEnd();
}

/** The name of each column and then of each row: the caller's, or x1, x2, ... and r1, r2, ... where there is none. */
export function variableNames(n: number, names?: ArrayLike<unknown>): (j: number) => string {
  return (j) => shortName(names?.[j]) || (j < n ? `x${j + 1}` : `r${j - n + 1}`);
}
