// Translates between the settings and statuses of the two engines.
import type { SparseQpSettings, SparseQpStatus } from '../sparse-qp/types.js';
import type { SparseSqpSettings, SparseSqpStatus } from './types.js';

/** The settings of the quadratic programming engine for an ordinary subproblem, which arrives already scaled. */
export function qpSettings(settings: SparseSqpSettings): SparseQpSettings {
  return {
    goal: 'minimize',
    method: 'primal',
    iterationLimit: settings.iterationLimit,
    feasibilityTolerance: settings.minorFeasibilityTolerance,
    optimalityTolerance: settings.minorOptimalityTolerance,
    pivotTolerance: settings.pivotTolerance,
    unboundedStep: settings.unboundedStep,
    checkFrequency: settings.checkFrequency,
    expandFrequency: settings.expandFrequency,
    factorizationFrequency: settings.factorizationFrequency,
    partialPrice: settings.partialPrice,
    crashOption: settings.crashOption,
    crashTolerance: settings.crashTolerance,
    scaleOption: 0,
    scaleTolerance: settings.scaleTolerance,
    elasticMode: 'never',
    elasticObjective: 'composite',
    elasticWeight: settings.elasticWeight,
    subspaceSolver: 'cholesky',
    reducedHessianLimit: settings.reducedHessianDimension,
    superbasicLimit: settings.superbasicsLimit,
    detectWeak: false,
    lu: {
      pivoting: 'partial',
      factorTolerance: settings.luFactorTolerance,
      updateTolerance: settings.luUpdateTolerance,
      densityTolerance: settings.luDensityTolerance,
      singularityTolerance: settings.luSingularityTolerance,
    },
  };
}

/** The status of a solve that cannot go on after a subproblem has ended in this way. */
export function failureOf(status: SparseQpStatus): SparseSqpStatus | undefined {
  switch (status) {
    case 'optimal':
    case 'elastic-optimal':
    case 'inaccurate':
      return undefined;
    case 'superbasic-limit':
      return 'superbasics-limit';
    case 'iteration-limit':
    case 'unbounded':
    case 'singular-basis':
      return status;
    default:
      return 'ill-conditioned';
  }
}
