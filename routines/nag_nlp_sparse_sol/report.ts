// What nag_nlp_sparse_sol prints before it solves, and where the rest goes.
import { writeLine } from '../../compat/units.js';
import { nonlinearVariables } from '../sparse-nlp/model.js';
import { commonOptions } from '../sparse-nlp/options/common.js';
import { NagReport } from '../sparse-nlp/print/nag-report.js';
import { parameterLines, real, type Setting, type SettingGroups } from '../sparse-nlp/print/parameters.js';
import type { Run } from '../sparse-nlp/run.js';
import { NUMERIC, type LogicalComponent, type NumericComponent } from './components.js';
import type { NagNlpSparseControl } from './control-type.js';
import type { Keywords } from './keywords.js';

function parameters({ model, options }: Run, control: NagNlpSparseControl, keywords: Keywords): SettingGroups {
  const table = commonOptions();
  const logical = (label: string, value: boolean = true): Setting => [label, `.${value}.`];
  const flags = (...names: LogicalComponent[]): Setting[] => names.map((name) => logical(name, control[name]));
  const numbers = (...names: NumericComponent[]): Setting[] =>
    names.map((name) => {
      const { option } = NUMERIC[name];
      return [name, table[option].type === 'real' ? real(options[option]) : options[option]];
    });
  const nonlinear = nonlinearVariables(model);
  const checks = [
    ...flags('obj_verify', 'con_verify'),
    ...numbers('start_obj_check', 'stop_obj_check', 'start_con_check', 'stop_con_check'),
  ];
  return {
    Printing: [
      ...flags('list', 'lt80_char'),
      ['unit', control.unit],
      ...numbers('major_print_level', 'minor_print_level'),
    ],
    'Derivative approximation': [
      logical('obj_deriv', keywords.obj_deriv),
      logical('con_deriv', keywords.con_deriv),
      ...numbers('fwd_diff_int', 'cent_diff_int'),
    ],
    'Derivative verification': [...flags('cheap_test'), ...(control.cheap_test ? [] : checks)],
    Frequencies: numbers('check_freq', 'expand_freq', 'fac_freq'),
    'QP subproblems': [
      ...numbers('scale_tol', 'minor_feas_tol', 'scale_opt', 'minor_opt_tol'),
      ...numbers('part_price', 'crash_tol', 'pivot_tol', 'elastic_wt', 'crash_opt'),
    ],
    'The SQP method': [
      ...flags('minimize', 'deriv_linesearch'),
      ['num_nlin_obj_var', model.objectiveVariables],
      ...numbers('superbasics_lim', 'major_opt_tol', 'fun_prec', 'unbounded_step_size', 'unbounded_obj'),
      ...numbers('major_step_lim', 'major_iter_lim', 'linesearch_tol', 'minor_iter_lim', 'inf_bound', 'iter_lim'),
    ],
    'Hessian approximation': [...flags('hess_lim_mem'), ...numbers('hess_upd', 'hess_freq')],
    'Nonlinear constraints': [
      ['num_nlin_con', model.nonlinearRows],
      ['num_nlin_jac_var', model.jacobianVariables],
      ...numbers('major_feas_tol', 'violation_lim'),
    ],
    Miscellaneous: [
      ['variables', model.n],
      ['linear constraints', model.m - model.nonlinearRows],
      ['nonlinear variables', nonlinear],
      ['linear variables', model.n - nonlinear],
      ...numbers('lu_den_tol', 'lu_fac_tol', 'lu_sing_tol', 'lu_upd_tol'),
      ['eps (machine precision)', real(Number.EPSILON)],
      logical('cold_start', keywords.cold_start),
      ...flags('feas_exit'),
      ['obj_row', keywords.obj_row ?? -1],
      ['work_factor', real(keywords.work_factor ?? 3)],
    ],
  };
}

export function openReport(run: Run, control: NagNlpSparseControl, keywords: Keywords): NagReport {
  const { unit, lt80_char } = control;
  if (control.list) writeLine(unit, [...parameterLines(parameters(run, control, keywords)), ''].join('\n'));
  return new NagReport(
    run,
    { notes: unit, short: lt80_char ? unit : -1, long: lt80_char ? -1 : unit, statistics: unit },
    {
      objective: 'obj_fun',
      constraints: 'con_fun',
      scaleOption: 'scale_opt',
      subject: 'nag_nlp_sparse_sol',
      verdictPrefix: '',
    },
  );
}
