/** The fractional part of k times the golden ratio. These spread evenly over (0, 1), and follow no pattern of a problem's. */
export function goldenFraction(k: number): number {
  return (k * 0.6180339887498949) % 1;
}
