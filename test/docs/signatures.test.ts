import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as exported from '../../routines/index.js';
import { readApi } from '../../scripts/reference/api.js';
import { callOf } from '../../scripts/reference/page.js';

const ROUTINES = readApi();
const FUNCTIONS = ROUTINES.flatMap(({ functions }) => functions);
/** These are the package's own, and have no documented argument list. */
const OURS = ['ref', 'nagError', 'attachUnit', 'formatRecords', 'writeFormatted', 'readList'];

/** A solver never calls its dummies, so they take any arguments. */
const DUMMIES = ['e04udm', 'e04ugm', 'e04ugn'];

/** A line of fixtures/signatures/ is a call, with `&` before each box, and then any long name after `also`. */
const DOCUMENTED = readdirSync('fixtures/signatures')
  .flatMap((file) => readFileSync(`fixtures/signatures/${file}`, 'utf8').trimEnd().split('\n'))
  .map((line) => {
    const [call, longName] = line.split(' also ');
    return { name: /(\w+)\(/.exec(call)![1], call, longName };
  });

test.each(DOCUMENTED)('$name has its documented names, order, boxes and outputs', ({ name, call, longName }) => {
  const declared = FUNCTIONS.find((one) => one.name === name);
  expect(
    declared &&
      callOf(declared)
        .replace(/\): .*/, ')')
        .replaceAll('?', ''),
  ).toBe(call);
  expect((exported as any)[longName ?? name]).toBe((exported as any)[name]);
});

test('no routine is exported without a documented argument list', () => {
  const names = [...OURS, ...DUMMIES, ...DOCUMENTED.map(({ name }) => name)];
  expect(FUNCTIONS.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
});

test('every export has a doc comment, and every argument a direction and a meaning', () => {
  const exports = ROUTINES.flatMap(({ functions, types, constants }) => [...functions, ...types, ...constants]);
  const args = FUNCTIONS.flatMap(({ name, parameters }) =>
    parameters.map((one) => ({ ...one, name: `${name}: ${one.name}` })),
  );
  const lacking = [
    ...exports.filter(({ summary }) => !summary),
    ...args.filter(({ direction, text }) => !direction || !text),
  ];
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
