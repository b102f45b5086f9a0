// The components of `control`, the options that they stand for, and the values that they may take.
import type { NlpOptions } from '../sparse-nlp/settings.js';
import type { NagNlpSparseControl } from './control-type.js';

type KeysOf<Record, Value> = { [Key in keyof Record]: Record[Key] extends Value ? Key : never }[keyof Record];
export type NumericComponent = Exclude<KeysOf<NagNlpSparseControl, number>, 'unit'>;
export type LogicalComponent = KeysOf<NagNlpSparseControl, boolean>;

export const RANGES = {
  fromZero: { text: 'at least 0', holds: (value: number) => value >= 0 },
  fromOne: { text: 'at least 1', holds: (value: number) => value >= 1 },
  upToTwo: { text: 'from 0 to 2', holds: (value: number) => value >= 0 && value <= 2 },
  upToThree: { text: 'from 0 to 3', holds: (value: number) => value >= 0 && value <= 3 },
  positive: { text: 'above 0', holds: (value: number) => value > 0 },
  fraction: { text: 'at least 0 and below 1', holds: (value: number) => value >= 0 && value < 1 },
  inside: { text: 'above 0 and below 1', holds: (value: number) => value > 0 && value < 1 },
  small: { text: 'at least 2^-52 and below 1', holds: (value: number) => value >= Number.EPSILON && value < 1 },
};

interface Component {
  readonly option: KeysOf<NlpOptions, number>;
  readonly range: keyof typeof RANGES;
  /** The default is not known until the solve. */
  readonly deferred?: true;
}

export const NUMERIC: Readonly<Record<NumericComponent, Component>> = {
  major_print_level: { option: 'majorPrintLevel', range: 'fromZero' },
  minor_print_level: { option: 'minorPrintLevel', range: 'fromZero' },
  start_obj_check: { option: 'startObjectiveCheck', range: 'fromOne' },
  stop_obj_check: { option: 'stopObjectiveCheck', range: 'fromOne', deferred: true },
  start_con_check: { option: 'startConstraintCheck', range: 'fromOne' },
  stop_con_check: { option: 'stopConstraintCheck', range: 'fromOne', deferred: true },
  fwd_diff_int: { option: 'forwardInterval', range: 'small', deferred: true },
  cent_diff_int: { option: 'centralInterval', range: 'small', deferred: true },
  check_freq: { option: 'checkFrequency', range: 'fromZero' },
  crash_opt: { option: 'crashOption', range: 'upToThree', deferred: true },
  expand_freq: { option: 'expandFrequency', range: 'fromZero' },
  fac_freq: { option: 'factorizationFrequency', range: 'fromOne', deferred: true },
  hess_freq: { option: 'hessianFrequency', range: 'fromOne' },
  hess_upd: { option: 'hessianUpdates', range: 'fromZero' },
  iter_lim: { option: 'iterationLimit', range: 'fromOne' },
  major_iter_lim: { option: 'majorIterationLimit', range: 'fromZero' },
  minor_iter_lim: { option: 'minorIterationLimit', range: 'fromOne' },
  part_price: { option: 'partialPrice', range: 'fromOne', deferred: true },
  scale_opt: { option: 'scaleOption', range: 'upToTwo', deferred: true },
  superbasics_lim: { option: 'superbasicsLimit', range: 'fromOne', deferred: true },
  crash_tol: { option: 'crashTolerance', range: 'fraction' },
  elastic_wt: { option: 'elasticWeight', range: 'fromZero', deferred: true },
  fun_prec: { option: 'functionPrecision', range: 'small' },
  inf_bound: { option: 'infiniteBound', range: 'positive' },
  linesearch_tol: { option: 'lineSearchTolerance', range: 'fraction' },
  lu_den_tol: { option: 'luDensityTolerance', range: 'fromZero' },
  lu_fac_tol: { option: 'luFactorTolerance', range: 'fromOne', deferred: true },
  lu_sing_tol: { option: 'luSingularityTolerance', range: 'positive' },
  lu_upd_tol: { option: 'luUpdateTolerance', range: 'fromOne', deferred: true },
  major_feas_tol: { option: 'majorFeasibilityTolerance', range: 'small' },
  major_opt_tol: { option: 'majorOptimalityTolerance', range: 'small' },
  major_step_lim: { option: 'majorStepLimit', range: 'positive' },
  minor_feas_tol: { option: 'minorFeasibilityTolerance', range: 'small' },
  minor_opt_tol: { option: 'minorOptimalityTolerance', range: 'small' },
  pivot_tol: { option: 'pivotTolerance', range: 'positive' },
  scale_tol: { option: 'scaleTolerance', range: 'inside' },
  unbounded_obj: { option: 'unboundedObjective', range: 'positive' },
  unbounded_step_size: { option: 'unboundedStep', range: 'positive', deferred: true },
  violation_lim: { option: 'violationLimit', range: 'positive' },
};

/** The defaults of the logical components. */
export const LOGICAL: Readonly<Record<LogicalComponent, boolean>> = {
  list: true,
  lt80_char: true,
  cheap_test: true,
  obj_verify: true,
  con_verify: true,
  deriv_linesearch: true,
  feas_exit: false,
  hess_lim_mem: true,
  minimize: true,
};
