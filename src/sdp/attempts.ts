// How a problem with bilinear constraints is started, and started again. Such a constraint can be met on the wrong side
// of a linear one (P < 0 in a Lyapunov inequality, say), and no descent leads back from there. So the linear constraints
// get large multipliers, which drive x well inside them, and an attempt that is trapped makes way for another.
import { goldenFraction } from '../golden-ratio.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import type { SdpSettings } from './settings.js';
import { initialize } from './start.js';

export interface Attempt {
  /** The factor on the first multipliers of the linear constraints. */
  readonly favour: number;
  /** The factor on the first penalties of the bilinear blocks. In a wide domain, x can cross between basins. */
  readonly width: number;
  /** How far each x_j is moved from the start, as a multiple of 1 + |x_j|. */
  readonly scatter: number;
}

export const RETRIES: readonly Attempt[] = [
  { favour: 1e4, width: 1, scatter: 0 },
  { favour: 30, width: 30, scatter: 0 },
  { favour: 300, width: 1, scatter: 3 },
];

const FIRST_FAVOUR = 30;

/** The first attempt favours only the blocks that the start is not inside, so that a good start keeps its basin. */
export function favourUnmetBlocks({ analysis, blocks }: AugmentedLagrangian): void {
  for (const block of blocks) {
    if (!analysis.model.curved[block.layout.group] && !block.exceeds(0)) block.scaleMultiplier(FIRST_FAVOUR);
  }
}

/** Goes back to the usable start `x`, or near it, with nothing kept of the multipliers and penalties. */
export function beginAttempt(
  lagrangian: AugmentedLagrangian,
  settings: SdpSettings,
  x: Float64Array,
  { favour, width, scatter }: Attempt,
): void {
  const { analysis, scalars, blocks } = lagrangian;
  const { sides, curved } = analysis.model;
  const startAt = (point: Float64Array): boolean => {
    for (const block of blocks) block.multiplier.fill(0);
    return initialize(lagrangian, settings, point, {});
  };
  const moved = x.map((value, j) => value + scatter * (2 * goldenFraction(j + 1) - 1) * (1 + Math.abs(value)));
  if (!startAt(moved)) startAt(x);
  for (const [k, { group }] of sides.entries()) if (!curved[group]) scalars.multipliers[k] *= favour;
  for (const block of blocks) {
    if (curved[block.layout.group]) block.penalty *= width;
    else block.scaleMultiplier(favour);
  }
  lagrangian.evaluate();
}
