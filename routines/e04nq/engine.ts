// The documented arguments and options in the engine's terms, and its verdicts in the documented ones.
import { asReals } from '../../compat/arrays.js';
import type { SolutionStatus } from '../../compat/basis/map.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { engineBounds, engineMatrix } from '../../compat/sparse/convert.js';
import type { HessianOperator, SparseQpProblem, SparseQpResult, SparseQpSettings } from '../../src/sparse-qp/types.js';
import { storedBounds, storedColumns, type Call, type HessianProduct } from './call.js';
import { EXITS } from './exits.js';
import type { Options } from './options.js';

/** Calls qphx with the documented `nstate`: 1 the first time, and 2 or more the last. */
export class CallerHessian implements HessianOperator {
  private nstate = 1;

  constructor(
    readonly size: number,
    private readonly product: HessianProduct,
  ) {}

  multiply(v: Float64Array, hv: Float64Array): void {
    const { nstate } = this;
    this.nstate = 0;
    this.product(v, hv.fill(0), nstate);
  }

  /** The last call, which returns Hx. */
  finish(x: Float64Array, nstate: number): Float64Array {
    const hx = new Float64Array(this.size);
    // An infeasible problem may end before H is needed, but qphx may count on a first call to set itself up.
    if (this.nstate === 1) this.multiply(x.slice(0, this.size), hx);
    this.nstate = nstate;
    this.multiply(x.slice(0, this.size), hx);
    return hx;
  }
}

export function engineProblem(call: Call, options: Options, hessian: HessianOperator | undefined): SparseQpProblem {
  const { lower, upper } = engineBounds(storedBounds(call, options));
  return {
    matrix: engineMatrix(storedColumns(call)),
    lower,
    upper,
    cost: call.lenc > 0 ? asReals(call.c!, call.lenc) : new Float64Array(0),
    objectiveRow: call.iobj - 1,
    hessian,
    elastic: options.elasticMode === 0 ? undefined : call.helast!,
  };
}

const GOALS = { Minimize: 'minimize', Maximize: 'maximize', 'Feasible Point': 'feasible-point' } as const;
const ELASTIC_MODES = ['never', 'if-infeasible', 'always'] as const;
const ELASTIC_OBJECTIVES = ['objective', 'composite', 'violations'] as const;
const SOLVERS = { Cholesky: 'cholesky', CG: 'conjugate-gradient', QN: 'quasi-newton' } as const;
const PIVOTING = {
  'LU Partial Pivoting': 'partial',
  'LU Rook Pivoting': 'rook',
  'LU Complete Pivoting': 'complete',
} as const;

export function engineSettings({ lenc, ncolh, iobj }: Call, options: Options): SparseQpSettings {
  const goal = lenc + ncolh + iobj === 0 ? 'feasible-point' : GOALS[options.goal];
  // A point with no violations left is not yet optimal, so the objective must follow: that is what mode 1 does.
  const elasticMode = options.elasticMode === 2 && options.elasticObjective === 2 ? 1 : options.elasticMode;
  return {
    goal,
    method: 'automatic',
    iterationLimit: options.iterationsLimit,
    feasibilityTolerance: options.feasibilityTolerance,
    optimalityTolerance: options.optimalityTolerance,
    pivotTolerance: options.pivotTolerance,
    unboundedStep: options.unboundedStep,
    checkFrequency: options.checkFrequency,
    expandFrequency: options.expandFrequency > 0 ? options.expandFrequency : 999_999_999,
    factorizationFrequency: options.factorizationFrequency,
    partialPrice: options.partialPrice,
    crashOption: options.crashOption,
    crashTolerance: options.crashTolerance,
    scaleOption: options.scaleOption,
    scaleTolerance: options.scaleTolerance,
    elasticMode: ELASTIC_MODES[elasticMode],
    elasticObjective: ELASTIC_OBJECTIVES[options.elasticObjective],
    elasticWeight: options.elasticWeight,
    subspaceSolver: SOLVERS[options.qpSolver],
    reducedHessianLimit: options.reducedHessianDimension,
    superbasicLimit: options.superbasicsLimit,
    detectWeak: goal !== 'feasible-point',
    lu: {
      pivoting: PIVOTING[options.luPivoting],
      factorTolerance: options.luFactorTolerance,
      updateTolerance: options.luUpdateTolerance,
      densityTolerance: options.luDensityTolerance,
      singularityTolerance: options.luSingularityTolerance,
    },
  };
}

/** How a run ended: for the caller, for the files, and for the last call of qphx. */
export type Verdict = readonly [exit: Outcome, status: SolutionStatus, nstate: number];

export function verdictOn(result: SparseQpResult, settings: SparseQpSettings): Verdict {
  const violations = `ninf = ${result.infeasibilities} and sinf = ${result.infeasibilitySum.toPrecision(6)}.`;
  switch (result.status) {
    case 'optimal':
      if (settings.goal === 'feasible-point') return [SUCCESS, 'Feasble Soln', 2];
      return result.weak ? [EXITS.weak, 'Weak Soln', 2] : [SUCCESS, 'Optimal Soln', 2];
    case 'infeasible':
      return [outcome(EXITS.infeasible, violations), 'Infeasible', 3];
    case 'elastic-optimal':
      return [
        outcome(EXITS.infeasible, `The elastic objective is at its minimum, with ${violations}`),
        'Infeasible',
        3,
      ];
    case 'unbounded':
      if (!result.elastic) return [EXITS.unbounded, 'Unbounded', 4];
      return [
        outcome(EXITS.unbounded, 'This is in elastic mode, where it can mean that violations cost too little.'),
        'Unbounded',
        4,
      ];
    case 'iteration-limit':
      return [outcome(EXITS.iterationLimit, `It is ${settings.iterationLimit}.`), 'Excess Itns', 5];
    case 'superbasic-limit':
      return [outcome(EXITS.superbasicsLimit, `It is ${settings.superbasicLimit}.`), 'Error Condn', 6];
    case 'indefinite':
      return [EXITS.indefinite, 'Error Condn', 6];
    case 'hessian-not-finite':
      return [outcome(EXITS.indefinite, 'An element of hx was NaN or infinite.'), 'Error Condn', 6];
    case 'inaccurate':
      return [EXITS.inaccurate, 'Error Condn', 6];
    case 'ill-conditioned':
      return [EXITS.illConditioned, 'Error Condn', 6];
    case 'singular-basis':
      return [EXITS.singularBasis, 'Error Condn', 6];
  }
}
