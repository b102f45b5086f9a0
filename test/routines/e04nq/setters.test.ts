import { describe, expect, it } from 'vitest';
import * as api from '../../../routines/index.js';
import { capture } from '../../units.js';
import { BLEND, generated, solve } from './problems.js';

const { ref } = api;

function stateWith(...options: string[]) {
  const state = {};
  api.e04npc(state, null);
  for (const option of options) api.e04nsc(option, state, null);
  return state;
}

function get(state, keyword: string): number {
  const value = ref(NaN);
  api.e04nyc(keyword, value, state, null);
  return value.value;
}

function codeOf(routine, ...args): string {
  const fail = api.nagError();
  routine(...args, fail);
  return fail.code;
}

describe('the option routines', () => {
  it.each([
    ['ITERATION  LIMIT=99999999', 'Iterations Limit', 99999999],
    ['Iterations 1e+06', 'Iterations Limit', 1e6],
    ['feas tol = 1d-2 * loose', 'Feasibility Tolerance', 0.01],
    ['Optimality Tolerance 1.00000E-08', 'Optimality Tolerance', 1e-8],
    ['Backup File 11', 'Backup Basis File', 11],
    ['Infinite Bound Size = 1e9', 'Unbounded Step Size', 1e9],
  ])('understand %s', (option, keyword, value) => {
    expect(get(stateWith(option), keyword)).toBe(value);
  });

  it('give a default that depends on the problem only after a solve', () => {
    const keywords = [
      'Iterations Limit',
      'Partial Price',
      'Factorization Frequency',
      'Superbasics Limit',
      'Reduced Hessian Dimension',
    ];
    const values = (state) => keywords.map((keyword) => get(state, keyword));
    expect(values(stateWith())).toEqual([-1, -1, -1, -1, -1]);
    expect(values(solve(BLEND).state)).toEqual([10000, 1, 50, 7, 7]);
    expect(values(solve(generated(1)).state)).toEqual([10000, 10, 100, 1, 1]);
    expect(get(stateWith(), 'Pivot Tolerance')).toBeCloseTo(2 ** (-106 / 3), 24);
  });

  it('use the default for a value out of range, and after Defaults', () => {
    const { code, state } = solve(BLEND, [
      'Iterations Limit = -1',
      'Unbounded Step Size = 0.0',
      'Check Frequency 100000000',
    ]);
    const values = ['Iterations Limit', 'Unbounded Step Size', 'Check Frequency'].map((keyword) => get(state, keyword));
    expect([code, ...values]).toEqual(['NE_NOERROR', 10000, 1e20, 60]);
    expect(get(stateWith('Crash Option 1', 'Defaults'), 'Crash Option')).toBe(3);
  });

  it('set and get numbers in every dialect, and keep them in a clone', () => {
    const state = stateWith();
    api.e04ntc('Print Level', 7, state, null);
    api.e04nuc('Elastic Weight', 1 / 3, state, null);
    const [ivalue, rvalue] = [ref(0), ref(0)];
    api.e04nxc('print level', ivalue, structuredClone(state), null);
    expect([ivalue.value, get(JSON.parse(JSON.stringify(state)), 'Elastic Weight')]).toEqual([7, 1 / 3]);

    const initial = api.e04np().slice(0, 3);
    const set = api.e04nu('Elastic Weight', 2.5, ...api.e04nt('Crash Option', 2, ...initial).slice(0, 3)).slice(0, 3);
    expect([api.e04nx('Crash Option', ...set)[0], api.e04ny('Elastic Weight', ...set).rvalue]).toEqual([2, 2.5]);
    expect(api.e04nx('Crash Option', ...api.e04ns('Crash Option 0', ...set).slice(0, 3)).ivalue).toBe(0);
    expect(api.e04nx('Crash Option', ...initial).ivalue).toBe(3);

    api.e04nsf('Scale Option 1', ...set, ref(0));
    api.e04nuf('Scale Tolerance', 0.5, ...set, ref(0));
    api.e04nxf('Scale Option', ivalue, ...set, ref(0));
    api.e04nyf('Scale Tolerance', rvalue, ...set, ref(0));
    expect([ivalue.value, rvalue.value]).toEqual([1, 0.5]);
  });

  it.each([
    [api.e04nsc, ['Major Step Limit = 2']],
    [api.e04nsc, ['Crash Option = some']],
    [api.e04ntc, ['Maximize', 1]],
    [api.e04ntc, ['QPSolver', 1]],
    [api.e04nuc, ['Crash Option', 1.5]],
    [api.e04nuc, ['Elastic Weight', NaN]],
    [api.e04nxc, ['Elastic Weight', ref(0)]],
    [api.e04nyc, ['Elastic', ref(0)]],
  ])('refuse a bad option, and a state that is not initialized (%#)', (routine, args) => {
    expect(codeOf(routine, ...args, stateWith())).toBe('NE_E04_OPTION_INVALID');
    expect(codeOf(routine, ...args, {})).toBe('NE_E04NPC_NOT_INIT');
  });

  it('read a file, and name its bad line', () => {
    const [state, fail] = [stateWith(), api.nagError()];
    api.attachUnit(8, {
      text: 'Begin E04NQF\r\n Solution No\r\n QPSolver QN\r\n Scale option 1\r\nEnd\r\nBegin\nWhat\nEnd',
    });
    api.e04nrc(8, state, null);
    api.e04nrc(8, state, fail);
    expect(get(state, 'Scale Option')).toBe(1);
    expect(fail).toMatchObject({ code: 'NE_OPTION_FILE_READ_FAILURE', message: expect.stringContaining('Line 7') });
    const ifail = ref(1);
    api.e04nrf(8, ...api.e04np().slice(0, 3), ifail);
    expect(ifail.value).toBe(2);
  });

  it('echo options to the Print File only under List', () => {
    const { output, lines } = capture(
      () => stateWith('Print File 21', 'Minimize', 'List', 'Maximize', 'Nolist', 'Minimize'),
      [21],
    );
    expect([output, ...lines[21].map((line) => line.trim())]).toEqual(['', 'List', 'Maximize']);
  });
});
