import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../../routines/e04sv/options.js';
import { ABOUT } from '../../../routines/e04zm/about.js';
import { EXITS } from '../../../routines/e04zm/exits.js';
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';

const { ref } = nag;
const fresh = () => nag.e04ra(1).handle;

function valueOf(handle: nag.Handle | null, name: string) {
  const outputs = nag.e04zn(handle, name);
  return outputs[outputs.optype - 1];
}

function readFile(text: string, handle = fresh(), unit = 22) {
  const ifail = ref(-1);
  nag.attachUnit(22, { text });
  const { errors } = capture(() => nag.e04zpf(ref(handle), unit, ifail));
  nag.x04adf(22, ref(0));
  return { ifail: ifail.value, errors, handle };
}

test.each([
  [' outer  ITERATION limit=7', 'Outer Iteration Limit', 7],
  ['OuterIterationLimit = 99999999999', 'Outer', 2147483647],
  ['Inner Iterations Limit = 1e+02 * a comment', 'inner iter', 100],
  ['Stop Tolerance 1 = 1d-2', 'Stop Tolerance 1', 0.01],
  ['Stop Tol Feas\t=\t1.00000E-08', 'Stop Tolerance Feasibility', 1e-8],
  ['Task = feasiblepoint', 'Task', 'FEASIBLE POINT'],
  ['Task = Max', 'Task', 'MAXIMIZE'],
  ['Initial X = Auto', 'Initial X', 'AUTOMATIC'],
  ['Line Search Mode = armijo', 'Linesearch Mode', 'ARMIJO'],
  ['Stats Time = wall  clock', 'Stats Time', 'WALL CLOCK'],
  ['Print Level = DE FAULT', 'Print Level', 2],
  ['Print Options = no', 'Print Options', 'NO'],
])('%s', (option, name, value) => {
  const handle = fresh();
  expect([nag.e04zm(handle, option).ifail, valueOf(handle, name), ABOUT.optionFault!(option)]).toEqual([
    0,
    value,
    undefined,
  ]);
});

const FAULTS: [number, string][] = [
  [11, 'Major Print Level = 1'],
  [11, 'Stop Tolerance = 1'],
  [11, '= 1'],
  [12, 'Print Level 1'],
  [13, 'Print Level = 1.5'],
  [13, 'P Min = small'],
  [13, 'P Min ='],
  [15, 'Print Level = 6'],
  [15, 'Inner Iteration Limit = 0'],
  [16, 'P Min = 0.1'],
  [16, 'Umat Update Restriction = 1'],
  [17, 'Task = M'],
  [17, 'List = 1'],
];

test.each(FAULTS)('ifail %i for %s, from a string or a file', (ifail, option) => {
  expect(capture(() => nag.e04zm(fresh(), option)).result.ifail).toBe(ifail);
  expect(ABOUT.optionFault!(option)).toBeDefined();
  const read = readFile(`Begin\n P Update Speed = 3\n ${option}\nEnd`);
  expect([read.ifail, read.errors, valueOf(read.handle, 'P Update Speed')]).toEqual([
    ifail,
    expect.stringContaining('Line 3'),
    12,
  ]);
});

test('the other exits', () => {
  const found = [
    readFile('', null),
    readFile('', fresh(), -1),
    readFile('Task = Maximize'),
    readFile('Begin\nTask = Maximize'),
  ].map(({ ifail }) => ifail);
  expect(found).toEqual([1, 6, 9, 10]);
  expect(new Set([EXITS.solving.ifail, ...found, ...FAULTS.map(([ifail]) => ifail)])).toEqual(
    new Set(Object.values(EXITS).map(({ ifail }) => ifail)),
  );
  expect(capture(() => [nag.e04zn(null, 'Task').ifail, nag.e04zn(fresh(), 'Tusk').ifail]).result).toEqual([1, 11]);
});

test('a file as Windows saves it, with text around its section', () => {
  const { ifail, handle } = readFile(
    '\ufefftitle\r\nBEGIN e04sv\r\n\r\n* note\r\n\ttask = maximize  \r\nend\r\nTask = nonsense',
  );
  expect([ifail, valueOf(handle, 'Task')]).toEqual([0, 'MAXIMIZE']);
});

test('Default resets one option, and Defaults resets all', () => {
  const handle = fresh();
  for (const option of ['Print Level = 1', 'P Min = 1e-4', 'Print Level = DEFAULT']) nag.e04zm(handle, option);
  expect([valueOf(handle, 'Print Level'), valueOf(handle, 'P Min')]).toEqual([2, 1e-4]);
  nag.e04zm(handle, 'Defaults = anything');
  for (const { keyword } of Object.values(OPTIONS.options))
    expect(valueOf(handle, keyword)).toEqual(valueOf(fresh(), keyword));
});

test('e04znf writes only the value that the option has', () => {
  const boxes = [ref(-1), ref(-1), ref('?'), ref(0)] as const;
  nag.e04znf(ref(fresh()), 'Init Value P', ...boxes, ref(0));
  expect(boxes.map(({ value }) => value)).toEqual([-1, 1, '?', 2]);
});

test('any line ends in a setting or a documented code', () => {
  const word = fc.oneof(
    fc.constantFrom('Stop', 'P', 'Min', 'Task', '=', '=', '*', '1e999', '-1', 'Default', 'Yes', ','),
    fc.string(),
  );
  const codes = [0, ...Object.values(EXITS).map(({ ifail }) => ifail)];
  const property = fc.property(fc.array(word, { maxLength: 5 }), (words) =>
    codes.includes(nag.e04zm(fresh(), words.join(' ')).ifail),
  );
  capture(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});
