// The `control` argument: its defaults, its checks, and the options that it amounts to.
import { Arguments } from '../../compat/arguments.js';
import { newStore, resolveOptions, writeOption } from '../../compat/options/store.js';
import type { OptionTable } from '../../compat/options/table.js';
import { advisoryUnit } from '../../compat/units.js';
import type { Sizes } from '../sparse-nlp/model.js';
import { commonOptions } from '../sparse-nlp/options/common.js';
import type { NlpOptions, OptionContext } from '../sparse-nlp/settings.js';
import { LOGICAL, NUMERIC, RANGES, type LogicalComponent, type NumericComponent } from './components.js';
import type { NagNlpSparseControl } from './control-type.js';
import { checkComponents } from './error.js';

const DEFERRED = -11111;

const TABLE: OptionTable<NlpOptions, OptionContext> = {
  solver: 'nag_nlp_sparse_sol',
  id: 10,
  options: /* @__PURE__ */ commonOptions(),
};

/** Any sizes will do for the defaults that are not deferred. */
const NO_PROBLEM: Sizes = {
  n: 1,
  m: 1,
  count: 1,
  nonlinearRows: 0,
  objectiveVariables: 0,
  jacobianVariables: 0,
  objectiveRow: 0,
};

const numericComponents = (): NumericComponent[] => Object.keys(NUMERIC) as NumericComponent[];

/** `given`, and the defaults of the other options, some of which follow from those given. */
function withDefaults(given: Partial<NlpOptions>, sizes: Sizes): NlpOptions {
  const store = newStore();
  for (const [key, value] of Object.entries(given))
    writeOption(TABLE, store, TABLE.options[key as keyof NlpOptions], value);
  return { ...resolveOptions(TABLE, store, { ...sizes, epsilon: Number.EPSILON, printLevel: 10 }), ...given };
}

function defaultControl(): NagNlpSparseControl {
  const options = withDefaults({ hessian: 'Hessian Limited Memory' }, NO_PROBLEM);
  const numbers = numericComponents().map((name) => [
    name,
    NUMERIC[name].deferred ? DEFERRED : options[NUMERIC[name].option],
  ]);
  return { unit: advisoryUnit(), ...LOGICAL, ...Object.fromEntries(numbers) };
}

/**
 * Gives every component of a `control` structure its default.
 *
 * @param control - Out: any object, such as `{}`.
 */
export function nag_nlp_sparse_cntrl_init(
  control: Partial<NagNlpSparseControl>,
): asserts control is NagNlpSparseControl {
  new Arguments('nag_nlp_sparse_cntrl_init').object('control', control);
  Object.assign(control, defaultControl());
}

/** The caller's components, checked for their types, and the defaults of any that are absent. */
export function completeControl(check: Arguments, given: Partial<NagNlpSparseControl> = {}): NagNlpSparseControl {
  const defaults = defaultControl();
  checkComponents(check, 'control', given, Object.keys(defaults));
  const present = Object.entries(given).filter(([, value]) => value !== undefined);
  const control: NagNlpSparseControl = { ...defaults, ...Object.fromEntries(present) };
  check.integer('control.unit', control.unit);
  for (const name of Object.keys(LOGICAL) as LogicalComponent[]) checkLogical(check, `control.${name}`, control[name]);
  for (const name of numericComponents()) {
    check[TABLE.options[NUMERIC[name].option].type === 'integer' ? 'integer' : 'real'](
      `control.${name}`,
      control[name],
    );
  }
  return control;
}

export function checkLogical(check: Arguments, name: string, value: unknown): void {
  if (typeof value !== 'boolean') throw check.wrongType(name, 'true or false', value);
}

function isDeferred(control: NagNlpSparseControl, name: NumericComponent): boolean {
  return NUMERIC[name].deferred === true && control[name] === DEFERRED;
}

export function controlFault(control: NagNlpSparseControl, sizes: Sizes): string | undefined {
  for (const name of numericComponents()) {
    const { holds, text } = RANGES[NUMERIC[name].range];
    if (!isDeferred(control, name) && !holds(control[name]))
      return `control.${name} = ${control[name]}, but must be ${text}.`;
  }
  for (const [part, variables] of [
    ['obj', sizes.objectiveVariables],
    ['con', sizes.jacobianVariables],
  ] as const) {
    const [start, stop] = [`start_${part}_check`, `stop_${part}_check`] as const;
    const last = isDeferred(control, stop) ? Math.max(1, variables) : control[stop];
    if (last > sizes.n) return `control.${stop} = ${last}, but must be at most n = ${sizes.n}.`;
    if (control[start] > last) return `control.${start} = ${control[start]}, but must be at most ${stop} = ${last}.`;
  }
  return undefined;
}

/** The options for a `control` that has no fault. */
export function optionsOf(control: NagNlpSparseControl, derivativeLevel: number, sizes: Sizes): NlpOptions {
  const chosen = numericComponents().filter((name) => !isDeferred(control, name));
  const elements = Number(control.obj_verify) + 2 * Number(control.con_verify);
  const options = withDefaults(
    {
      ...Object.fromEntries(chosen.map((name) => [NUMERIC[name].option, control[name]])),
      derivativeLevel,
      verifyLevel: control.cheap_test ? 0 : elements || -1,
      goal: control.minimize ? 'Minimize' : 'Maximize',
      exit: control.feas_exit ? 'Feasible Exit' : 'Infeasible Exit',
      lineSearch: control.deriv_linesearch ? 'Derivative Linesearch' : 'Nonderivative Linesearch',
      hessian: control.hess_lim_mem ? 'Hessian Limited Memory' : 'Hessian Full Memory',
    },
    sizes,
  );
  return {
    ...options,
    stopObjectiveCheck: Math.min(options.stopObjectiveCheck, sizes.objectiveVariables),
    stopConstraintCheck: Math.min(options.stopConstraintCheck, sizes.jacobianVariables),
  };
}
