// The quadratic subproblems and their basis.
import { byConstraints, epsilonTo, fraction, integer, positive, real, type Rows } from './kinds.js';

type Keys =
  | 'minorFeasibilityTolerance'
  | 'minorOptimalityTolerance'
  | 'minorIterationLimit'
  | 'scaleOption'
  | 'scaleTolerance'
  | 'crashOption'
  | 'crashTolerance'
  | 'partialPrice'
  | 'pivotTolerance'
  | 'checkFrequency'
  | 'expandFrequency'
  | 'factorizationFrequency'
  | 'luFactorTolerance'
  | 'luUpdateTolerance'
  | 'luDensityTolerance'
  | 'luSingularityTolerance';

export function subproblemOptions(): Rows<Keys> {
  return {
    minorFeasibilityTolerance: {
      slot: 29,
      keyword: 'Minor Feasibility Tolerance',
      synonyms: ['Feasibility Tolerance'],
      ...real('above ε', (value, epsilon) => value > epsilon),
      ...epsilonTo(0.5),
      meaning: 'How far a bound or a linear constraint may be violated.',
    },
    minorOptimalityTolerance: {
      slot: 30,
      keyword: 'Minor Optimality Tolerance',
      ...positive(),
      ...epsilonTo(0.5),
      meaning: 'The largest reduced gradient of the wrong sign in a solved subproblem, relative to its multipliers.',
    },
    minorIterationLimit: {
      slot: 31,
      keyword: 'Minor Iteration Limit',
      ...integer(1),
      default: 500,
      meaning: 'A feasible subproblem is cut short after this many iterations, and the solve goes on.',
    },
    scaleOption: {
      slot: 32,
      keyword: 'Scale Option',
      ...integer(0, 2),
      ...byConstraints(1, 2),
      meaning: '0 scales nothing, 1 the linear rows and variables, 2 all of them.',
    },
    scaleTolerance: {
      slot: 33,
      keyword: 'Scale Tolerance',
      ...real('above 0, below 1', (value) => value > 0 && value < 1),
      default: 0.9,
      meaning: 'Scaling makes another pass while the widest ratio within a column falls by this factor.',
    },
    crashOption: {
      slot: 34,
      keyword: 'Crash Option',
      ...integer(0, 3),
      ...byConstraints(0, 3),
      meaning: 'The first basis: 0 slacks; 1 a triangle in all rows; 2 linear rows first; 3 linear equalities first.',
    },
    crashTolerance: {
      slot: 35,
      keyword: 'Crash Tolerance',
      ...fraction(),
      default: 0.1,
      meaning: 'The crash overlooks elements below this share of the largest in their column.',
    },
    partialPrice: {
      slot: 36,
      keyword: 'Partial Price',
      ...integer(1),
      ...byConstraints(1, 10),
      meaning: 'The number of segments in which the columns are priced.',
    },
    pivotTolerance: {
      slot: 37,
      keyword: 'Pivot Tolerance',
      ...positive(),
      ...epsilonTo(0.67),
      meaning: 'Smaller elements of a search direction cannot be pivots.',
    },
    checkFrequency: {
      slot: 38,
      keyword: 'Check Frequency',
      ...integer(0),
      default: 60,
      meaning: 'The number of minor iterations between tests of the row residuals; 0 for no tests.',
    },
    expandFrequency: {
      slot: 39,
      keyword: 'Expand Frequency',
      ...integer(0),
      default: 10_000,
      meaning:
        'The number of minor iterations over which the tolerance that prevents cycling grows; 0 stops its growth.',
    },
    factorizationFrequency: {
      slot: 40,
      keyword: 'Factorization Frequency',
      ...integer(1),
      ...byConstraints(50, 100),
      meaning: 'The most changes of basis between factorizations.',
    },
    luFactorTolerance: {
      slot: 41,
      keyword: 'LU Factor Tolerance',
      ...real('at least 1', (value) => value >= 1),
      ...byConstraints(5, 100),
      meaning: 'The largest multiplier in a factorization. A smaller value trades sparsity for stability.',
    },
    luUpdateTolerance: {
      slot: 42,
      keyword: 'LU Update Tolerance',
      ...real('at least 1', (value) => value >= 1),
      ...byConstraints(5, 10),
      meaning: 'How much accuracy an update of the factors may lose before they are computed afresh.',
    },
    luDensityTolerance: {
      slot: 43,
      keyword: 'LU Density Tolerance',
      ...positive(),
      default: 0.6,
      meaning: 'The density from which the rest of a basis is factorized as a dense matrix.',
    },
    luSingularityTolerance: {
      slot: 44,
      keyword: 'LU Singularity Tolerance',
      ...positive(),
      ...epsilonTo(0.67),
      meaning: 'A smaller pivot marks a dependent column of the basis, which gives way to a slack.',
    },
  };
}
