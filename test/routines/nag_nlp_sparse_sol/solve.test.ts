import { describe, expect, it } from 'vitest';
import { NagError, nag_nlp_sparse_cntrl_init, nag_set_error, ref } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { byE04uga, byFl90 } from '../sparse-nlp/faces.js';
import { DISC, DISC_SOLUTION, ROSENBROCK, altered, randomLp } from '../sparse-nlp/problems.js';

const NO_MATRIX = { a: undefined, row_index: undefined, col_ptr: undefined, lin_lambda: undefined };
const solution = DISC_SOLUTION.map((value) => expect.closeTo(value, 6));

function defaults(): Record<string, any> {
  const control = {};
  nag_nlp_sparse_cntrl_init(control);
  return control;
}

describe('nag_nlp_sparse_sol', () => {
  it.each<[object, number, string]>([
    [{ num_nlin_obj_var: 3 }, 301, 'num_nlin_obj_var = 3'],
    [{ obj_row: undefined }, 301, 'obj_row = -1'],
    [{ obj_row: 2 }, 301, 's_upper[1] = 1.2'],
    [{ x_lower: [0, 6] }, 301, 'x_lower[1] = 6'],
    [{ row_index: [1, 2, 1, 2, 9] }, 301, 'row_index[4] = 9'],
    [{ cold_start: false, s_state: [3, 3, 5] }, 301, 's_state[2] = 5'],
    [{ work_factor: 0.5 }, 301, 'work_factor'],
    [{ control: { fun_prec: 1 } }, 301, 'control.fun_prec = 1'],
    [{ control: { stop_obj_check: 3 } }, 301, 'control.stop_obj_check = 3'],
    [{ control: { start_con_check: 2, stop_con_check: 1 } }, 301, 'control.start_con_check = 2'],
    [{ x: [] }, 302, 'x must have'],
    [{ a: new Array(7).fill(1) }, 302, 'a has 7'],
    [{ x_upper: [1] }, 303, 'x_upper has 1'],
    [{ names: ['u', 'v'] }, 303, 'names has 2'],
    [{ lin_lambda: [0] }, 303, 'lin_lambda has 1'],
    [{ a: new Array(6).fill(1) }, 303, 'row_index has 5'],
    [{ obj_fun: undefined }, 305, 'obj_fun must be present'],
    [{ num_nlin_jac_var: undefined }, 305, 'num_nlin_jac_var must be present'],
    [{ col_ptr: undefined }, 305, 'col_ptr must be present'],
    [{ cold_start: false, nlin_lambda: undefined }, 305, 'nlin_lambda must be present'],
    [{ ...NO_MATRIX, obj_fun: undefined, con_fun: undefined }, 305, 'obj_fun or con_fun or a'],
  ])('refuses case %#, naming the cause', (changes, code, cause) => {
    expect(byFl90(DISC, {}, changes).args.error).toMatchObject({ level: 3, code, msg: expect.stringContaining(cause) });
  });

  it.each<[object, RegExp]>([
    [{ x_lowr: [0, 0] }, /x_lowr/],
    [{ control: { major_optim_tol: 1e-3 } }, /major_optim_tol/],
    [{ control: { iter_lim: 2.5 } }, /control.iter_lim/],
    [{ cold_start: 1 }, /cold_start/],
    [{ num_infeas: 0 }, /num_infeas/],
    [{ x_lower: [0, '0'] }, /x_lower\[1\]/],
    [{ a: Int32Array.of(0, 1, 0, 1, 1) }, /a must be a Float64Array/],
  ])('throws for %j', (changes, message) => expect(() => byFl90(DISC, {}, changes)).toThrow(message));

  it('uses only the leading part of a longer array, in cold and warm starts', () => {
    const exact = byFl90(DISC).args;
    const names = Object.keys(exact).filter((name) => /_(lower|upper|state|lambda|index|ptr)$/.test(name));
    const padded = (args: any) => Object.fromEntries(names.map((name) => [name, [...args[name], 'spare', 'spare']]));
    const cold = byFl90(DISC, {}, { ...padded(exact), x_state: [0, 0, 'spare', 'spare'] }).args;
    expect(cold).toMatchObject({ ...padded(exact), x: exact.x, error: { code: 0 } });
    const warm = { ...cold, cold_start: false, control: { ...cold.control, major_iter_lim: 0 } };
    expect(byFl90(DISC, {}, warm).code).toBe(0);
  });

  it('takes a dense Jacobian when there is no matrix', () => {
    const problem = { ...DISC, matrix: [[NaN, NaN]], lower: [-5, -5, -Infinity], upper: [5, 5, 1], iobj: 0 };
    const { code, x } = byFl90(problem, {}, NO_MATRIX);
    expect([code, x[0], x[1]]).toEqual([0, expect.closeTo(2 / Math.sqrt(5), 6), expect.closeTo(1 / Math.sqrt(5), 6)]);
  });

  it('differences what obj_deriv and con_deriv leave out', () => {
    const [objective, constraints] = [DISC.objective, DISC.constraints].map((fn) => altered(fn, (f, g) => [f, [g[0]]]));
    const { code, x } = byFl90({ ...DISC, objective, constraints }, {}, { obj_deriv: false, con_deriv: false });
    expect([code, x[0], x[1]]).toEqual([0, ...solution]);
  });

  it('hands on i_comm and r_comm, and sets the optional outputs', () => {
    const [i_comm, sum_infeas, num_superbasic_vars, seen] = [[1], ref(9), ref(9), new Set()];
    const { obj_fun } = byFl90(ROSENBROCK).args;
    const watched = (...args: unknown[]) => void (seen.add(args[7]).add(args[8]), obj_fun(...args));
    byFl90(ROSENBROCK, {}, { obj_fun: watched, i_comm, sum_infeas, num_superbasic_vars });
    expect([[...seen], sum_infeas.value, num_superbasic_vars.value]).toEqual([[i_comm, undefined], 0, 2]);
  });
});

describe('control', () => {
  const printed = (control: object, problem = DISC) =>
    capture(() => byFl90(problem, { list: true, major_print_level: 10, ...control })).output;

  it('has the documented defaults', () => {
    const text = printed(defaults()).replace(/\.{2,} *| {2,}/g, ' ');
    for (const entry of [
      'major_opt_tol 1.49E-08',
      'fun_prec 3.00E-13',
      'fwd_diff_int 5.48E-07',
      'cent_diff_int 6.69E-05',
      'pivot_tol 3.25E-11',
      'hess_lim_mem .true.',
      'hess_upd 20',
      'fac_freq 50',
      'work_factor 3.00E+00',
    ]) {
      expect(text).toContain(entry);
    }
    expect(printed(defaults(), randomLp(1))).toMatch(/fac_freq\.+ +100/);
    expect(printed({ ...defaults(), fun_prec: 1e-8 })).toMatch(/fwd_diff_int\.+ +1.00E-04/);
  });

  it('takes a component that is undefined as absent', () => expect(printed({ iter_lim: undefined })).toBe(printed({})));

  const numeric = Object.keys(defaults()).filter((name) => typeof defaults()[name] === 'number' && name !== 'unit');
  it.each(numeric)('passes %s to the solve, and refuses it when negative', (name) => {
    const value =
      /tol$|_int$|prec/.test(name) && !/lu_(fac|upd)/.test(name)
        ? 0.25
        : /^stop/.test(name)
          ? 1
          : /bound/.test(name)
            ? 300
            : 2;
    const listed = new RegExp(` ${name}\\.+ +(\\S+)`).exec(printed({ cheap_test: false, [name]: value }));
    expect(Number(listed?.[1])).toBe(value);
    expect(byFl90(DISC, { [name]: -1 }).code).toBe(301);
  });

  it('chooses what is printed, and where', () => {
    expect(printed({})).toMatch(
      /Parameters[^]*Cheap test on con_fun[^]*Mnr[^]*Constrnt State[^]*Optimal solution found/,
    );
    expect(printed({ lt80_char: false, minor_print_level: 1 })).toMatch(/\+SBS[^]*nObj[^]*Reduced Gradnt/);
    expect(printed({ list: false, major_print_level: 0 })).toBe('');
    expect(printed({ cheap_test: false, con_verify: false }).match(/derivatives from \w+/g)).toEqual([
      'derivatives from obj_fun',
    ]);
    expect(printed({ cheap_test: false, obj_verify: false }).match(/derivatives from \w+/g)).toEqual([
      'derivatives from con_fun',
    ]);
    const { output, lines } = capture(() => byFl90(DISC, { list: true, unit: 31 }), [31]);
    expect([output, lines[31][1]]).toEqual(['', ' Parameters']);
  });

  it('maximizes, and searches without derivatives', () => {
    expect(byFl90(randomLp(1), { minimize: false }).objective).toBeCloseTo(
      byE04uga(randomLp(1), ['Maximize']).objective,
      8,
    );
    const { obj_fun } = byFl90(ROSENBROCK).args;
    let valuesOnly = 0;
    const counting = (...args: unknown[]) => void ((valuesOnly += Number(args[6] === undefined)), obj_fun(...args));
    expect(byFl90(ROSENBROCK, { deriv_linesearch: false }, { obj_fun: counting }).code).toBe(0);
    expect(valuesOnly).toBeGreaterThan(20);
  });
});

describe('error', () => {
  const failing = { ...DISC, upper: DISC.upper.with(2, -1) };

  it('by default prints a warning, and throws at a failure once the results are written', () => {
    expect(capture(() => byFl90(DISC, { major_iter_lim: 1 }, { error: undefined })).errors).toContain('code = 102');
    const x = [3, -3];
    expect(() => capture(() => byFl90(failing, {}, { x, error: undefined }))).toThrow(NagError);
    expect(Math.hypot(...x)).toBeLessThan(0.01);
  });

  it('follows nag_set_error, and is cleared by a success', () => {
    const error = {};
    nag_set_error(error, { halt_level: 3, print_level: 2, unit: 31 });
    const { lines } = capture(
      () => [byFl90(DISC, { major_iter_lim: 1 }, { error }), byFl90(failing, {}, { error })],
      [31],
    );
    expect([lines[0], lines[31], error.level]).toEqual([[], [expect.stringContaining('code = 203')], 2]);
    byFl90(DISC, {}, { error });
    expect(error).toMatchObject({ level: 0, code: 0, msg: '' });
    nag_set_error(error, { halt_level: 1, print_level: 4 });
    expect(() => byFl90(DISC, { major_iter_lim: 1 }, { error })).toThrow(/code = 102/);
  });
});
