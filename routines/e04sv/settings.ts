// From the options to the engine's settings, and from the engine's choices back to the options.
import { nodeProcess } from '../../src/platform.js';
import { matrixMultiplierCount, scalarMultiplierCount, type Multipliers } from '../../src/sdp/problem.js';
import type { SdpSettings, SdpStart } from '../../src/sdp/settings.js';
import type { SdpSolver } from '../../src/sdp/solver.js';
import type { HandleData } from '../e04ra/handle.js';
import type { Options } from './options.js';

const TASKS = { Minimize: 'minimize', Maximize: 'maximize', 'Feasible Point': 'feasiblePoint' } as const;
const DENSITIES = { Auto: 'auto', Dense: 'dense', Sparse: 'sparse' } as const;
const LINE_SEARCHES = { Auto: 'auto', Fullstep: 'fullStep', Armijo: 'armijo', Goldstein: 'goldstein' } as const;
const LINE_SEARCH_NAMES = { fullStep: 'Fullstep', armijo: 'Armijo', goldstein: 'Goldstein' } as const;

function clockFor(statsTime: Options['statsTime']): (() => number) | undefined {
  const host = nodeProcess();
  if (statsTime === 'No') return undefined;
  if (statsTime !== 'CPU' || !host) return () => performance.now() / 1e3;
  return () => {
    const { user, system } = host.cpuUsage();
    return (user + system) / 1e6;
  };
}

export function engineSettings(data: HandleData, options: Options): SdpSettings {
  return {
    task: data.objective ? TASKS[options.task] : 'feasiblePoint',
    hessian: DENSITIES[options.hessianDensity],
    lineSearch: LINE_SEARCHES[options.lineSearch],
    detectBlocks: options.detectBlocks,
    saveMemory: options.preference === 'Memory',
    outerLimit: options.outerLimit,
    innerLimit: options.innerLimit,
    innerTolerance: options.innerTolerance,
    innerHeuristic: options.innerCriteria === 'Heuristic',
    scalarPenalty: { initial: options.firstP, least: options.leastP, restriction: options.uRestriction },
    matrixPenalty: { initial: options.firstPmat, least: options.leastPmat, restriction: options.umatRestriction },
    penaltySpeed: options.penaltySpeed,
    gapTolerance: options.tolerance1,
    optimalityTolerance: options.tolerance2,
    feasibilityTolerance: options.feasibilityTolerance,
    stopOnDimacs: options.dimacs === 'Check',
    acceptSuboptimal: options.stopCriteria === 'Soft',
    clock: clockFor(options.statsTime),
  };
}

/** What the last solve left, unless constraints have been added since. */
function keptStart(data: HandleData): HandleData['previous'] {
  const { previous } = data;
  const fits =
    previous?.scalar.length === scalarMultiplierCount(data) && previous.matrix.length === matrixMultiplierCount(data);
  return fits ? previous : undefined;
}

/** The two functions read the caller's arrays, and are called only where the options ask for those. */
export function engineStart(
  data: HandleData,
  options: Options,
  x: () => Float64Array,
  multipliers: () => Partial<Multipliers>,
): SdpStart {
  const kept = keptStart(data);
  return {
    x: options.initialX === 'User' ? x() : undefined,
    multipliers: options.initialU === 'User' ? multipliers() : options.initialU === 'Keep Previous' ? kept : undefined,
    penalties: options.initialP === 'Keep Previous' ? kept?.penalties : undefined,
  };
}

/** The options whose values in this solve are not the ones that were set. */
export function chosenOptions(data: HandleData, options: Options, { analysis, start }: SdpSolver): Partial<Options> {
  const { sides } = analysis.model;
  const equalities = sides.some((side, k) => side.group === sides[k + 1]?.group && side.limit === sides[k + 1].limit);
  const used: Partial<Options> = {
    task: data.objective ? options.task : 'Feasible Point',
    hessianDensity: analysis.hessianPattern ? 'Sparse' : 'Dense',
    lineSearch: LINE_SEARCH_NAMES[analysis.lineSearch],
    transform: equalities ? 'Equalities' : options.transform === 'Auto' ? 'No' : options.transform,
    dimacs: analysis.linear ? options.dimacs : 'No',
    initialU: start.multipliers ? options.initialU : 'Automatic',
    initialP: start.penalties ? options.initialP : 'Automatic',
  };
  return Object.fromEntries(Object.entries(used).filter(([key, value]) => value !== options[key as keyof Options]));
}
