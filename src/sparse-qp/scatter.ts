/** A number in [0, 1) that looks random, and is always the same for the same j. */
export function scatter(j: number): number {
  const mixed = Math.imul(j + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 16_777_216;
}
