// A handle, and what it refers to.
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { newStore, type OptionStore } from '../../compat/options/store.js';
import { requireMemory } from '../../src/allocation.js';
import type { Limits, SdpProblem, Terms } from '../../src/sdp/problem.js';
import type { Solution } from '../../src/sdp/solution.js';
import type { Options } from '../e04sv/options.js';
import type { Run } from '../e04sv/run.js';
import { EXITS } from './exits.js';
import type { Handle } from './types.js';

/** About what a solve takes for each variable and each row of a matrix constraint, however sparse the problem is. */
export const BYTES_PER_INDEX = 400;

export class HandleData implements SdpProblem {
  readonly variableCount: number;
  objective: Terms | undefined;
  bounds: Limits | undefined;
  readonly rowLimits = { lower: [] as number[], upper: [] as number[] };
  readonly rows: Terms[] = [];
  readonly blockSizes: number[] = [];
  /** The first row of each block, and then the order of the whole matrix. */
  readonly blockStarts = [0];
  readonly bilinearBlocks = new Set<number>();
  readonly matrix: Terms[] = [];

  readonly options: OptionStore = newStore();
  /** What the last solve put in place of AUTO, and of choices that it could not honour. */
  chosen: Partial<Options> = {};
  /** The end of the last solve. */
  previous: Solution | undefined;
  /** The solve that is under way, or at a monitoring stop. */
  run: Run | undefined;
  /** Whether the solver is on the stack: it calls the functions that are attached to units. */
  busy = false;

  constructor(variableCount: number) {
    this.variableCount = variableCount;
  }
}

const live = /* @__PURE__ */ new WeakMap<object, HandleData>();

export function dataOf(handle: unknown): HandleData | undefined {
  return live.get(handle as object);
}

/** Makes a handle, and passes it to `deliver`. */
export function createHandle(nvar: number, deliver: (handle: Handle) => void): Outcome {
  if (nvar < 1) return outcome(EXITS.badCount, `nvar = ${nvar}, but must be at least 1.`);
  requireMemory(BYTES_PER_INDEX * nvar);
  const handle: Handle = { [Symbol.toStringTag]: 'Handle' };
  live.set(handle, new HandleData(nvar));
  deliver(handle);
  return SUCCESS;
}

/** A solve at a monitoring stop is abandoned. */
export function freeHandle(handle: unknown): Outcome {
  const data = dataOf(handle);
  if (!data) return EXITS.notLive;
  if (data.busy) return EXITS.solving;
  data.run?.release();
  live.delete(handle as object);
  return SUCCESS;
}

/** Runs `change` on the handle's data, if they may be changed now. */
export function changeHandle(handle: unknown, change: (data: HandleData) => Outcome): Outcome {
  const data = dataOf(handle);
  if (!data) return EXITS.notLive;
  return data.run ? EXITS.solving : change(data);
}
