// Minimizers of the curves that a line search fits. Each takes a base point at 0 with a negative slope there and a second
// point at 1, and returns a position on that scale, or NaN if the curve has no minimum.

/** The parabola with this slope at 0, which rises by `rise` from 0 to 1. */
export function parabolaMinimum(slope: number, rise: number): number {
  return rise > slope ? slope / (2 * (slope - rise)) : NaN;
}

/** The cubic with both slopes. */
export function cubicMinimum(slope: number, rise: number, farSlope: number): number {
  const theta = slope + farSlope - 3 * rise;
  const scale = Math.max(Math.abs(theta), -slope, Math.abs(farSlope));
  const gamma = scale * Math.sqrt((theta / scale) ** 2 - (slope / scale) * (farSlope / scale));
  const position = (gamma - slope + theta) / (2 * gamma - slope + farSlope);
  return position > 0 ? position : NaN;
}

/** The p of the curve slope t + c t^p that has both slopes: 2 for a parabola, and more after a steep rise. */
export function growthPower(slope: number, rise: number, farSlope: number): number {
  return (farSlope - slope) / (rise - slope);
}

/** That curve's minimizer. It undoes in one trial a step that was too long by many powers of ten, as no cubic can. */
export function powerMinimum(slope: number, farSlope: number, power: number): number {
  return (slope / (slope - farSlope)) ** (1 / (power - 1));
}
