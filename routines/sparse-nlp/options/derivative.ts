// Which derivatives the caller gives, and how they are estimated and checked.
import { epsilonTo, integer, positive, real, type Rows } from './kinds.js';

type Keys =
  | 'derivativeLevel'
  | 'functionPrecision'
  | 'forwardInterval'
  | 'centralInterval'
  | 'verifyLevel'
  | 'stopObjectiveCheck'
  | 'startObjectiveCheck'
  | 'stopConstraintCheck'
  | 'startConstraintCheck';

export function derivativeOptions(): Rows<Keys> {
  return {
    derivativeLevel: {
      slot: 20,
      keyword: 'Derivative Level',
      ...integer(0, 3),
      default: 3,
      meaning: 'Which derivatives are all given: 1 the gradient, 2 the Jacobian, 3 both. Other gaps are differenced.',
    },
    functionPrecision: {
      slot: 21,
      keyword: 'Function Precision',
      ...real('at least ε, below 1', (value, epsilon) => value >= epsilon && value < 1),
      ...epsilonTo(0.8),
      meaning: 'The error in a computed function value f, relative to 1 + |f|.',
    },
    forwardInterval: {
      slot: 22,
      keyword: 'Forward Difference Interval',
      synonyms: ['Difference Interval'],
      ...positive(),
      default: ({ functionPrecision }) => Math.sqrt(functionPrecision),
      defaultText: 'the square root of Function Precision',
      meaning: 'A forward difference moves a variable x by this times 1 + |x|.',
    },
    centralInterval: {
      slot: 23,
      keyword: 'Central Difference Interval',
      ...positive(),
      default: ({ functionPrecision }) => Math.cbrt(functionPrecision),
      defaultText: 'the cube root of Function Precision',
      meaning: 'The same for the central differences that are used near a solution.',
    },
    verifyLevel: {
      slot: 24,
      keyword: 'Verify Level',
      ...integer(-1, 3),
      default: 0,
      meaning:
        '-1 checks nothing, 0 looks along one direction, 1 at each gradient element, 2 at the Jacobian, 3 at both.',
    },
    stopObjectiveCheck: {
      slot: 25,
      keyword: 'Stop Objective Check At Column',
      type: 'integer',
      accepts: (value, _, sizes) => value >= 1 && value <= sizes.objectiveVariables,
      range: '1 to the default',
      default: (_, sizes) => sizes.objectiveVariables,
      defaultText: 'the number of nonlinear objective variables',
      meaning: 'The last element of the gradient that is checked.',
    },
    startObjectiveCheck: {
      slot: 26,
      keyword: 'Start Objective Check At Column',
      type: 'integer',
      accepts: (value, options) => value >= 1 && value <= options.stopObjectiveCheck,
      range: '1 to the last that is checked',
      default: 1,
      meaning: 'The first element of the gradient that is checked.',
    },
    stopConstraintCheck: {
      slot: 27,
      keyword: 'Stop Constraint Check At Column',
      type: 'integer',
      accepts: (value, _, sizes) => value >= 1 && value <= sizes.jacobianVariables,
      range: '1 to the default',
      default: (_, sizes) => sizes.jacobianVariables,
      defaultText: 'the number of nonlinear Jacobian variables',
      meaning: 'The last column of the Jacobian that is checked.',
    },
    startConstraintCheck: {
      slot: 28,
      keyword: 'Start Constraint Check At Column',
      type: 'integer',
      accepts: (value, options) => value >= 1 && value <= options.stopConstraintCheck,
      range: '1 to the last that is checked',
      default: 1,
      meaning: 'The first column of the Jacobian that is checked.',
    },
  };
}
