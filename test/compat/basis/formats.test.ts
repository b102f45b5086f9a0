import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BasisFileError } from '../../../compat/basis/basis.js';
import * as dump from '../../../compat/basis/dump.js';
import * as map from '../../../compat/basis/map.js';
import * as punch from '../../../compat/basis/punch.js';
import { LineReader } from '../../../compat/text.js';
import { variableNames } from '../../../compat/sparse/names.js';
import { seededRandom } from '../../random.js';

const readerOf = (lines) => new LineReader(lines.join('\n'));
const readInsert = (lines, problem) => punch.readInsert(readerOf(lines), problem);
const readLoad = (lines, problem) => dump.readLoad(readerOf(lines), problem);
function readBasisMap(lines, problem) {
  const reader = readerOf(lines);
  map.skipToLastMap(reader);
  return map.readBasisMap(reader, problem);
}

const I = Infinity;
const RUN = { status: 'Proceeding', iterations: 12, infeasibilities: 0, objective: -1.5 } as const;
const FORMATS = [
  { name: 'map', write: (problem, basis) => map.basisMapLines(problem, basis, RUN), read: readBasisMap },
  { name: 'punch', write: punch.punchLines, read: readInsert },
  { name: 'dump', write: dump.dumpLines, read: readLoad },
];

const SMALL = {
  name: 'small',
  n: 4,
  m: 2,
  lower: [0, -5, -I, 1, 0, -I],
  upper: [9, 2, I, I, 7, 3],
  nameOf: variableNames(4, ['a', 'b', 'c', 'd', 'p', 'q']),
  objectiveRow: -1,
  nonlinear: 0,
  superbasicsLimit: 2,
};
const BASIS = { states: [3, 0, 2, 0, 1, 3], x: [4, -5, 0.25, 1, 7, 2] };
const framed = (...entries) => ['NAME', ...entries, 'ENDATA'];
const faultOf = (work) => {
  try {
    work();
  } catch (error) {
    return error instanceof BasisFileError ? error.fault : error;
  }
};

/** Every kind of bound and state, with values that survive six digits. */
function randomCase(seed: number, names?: (j: number, n: number) => string) {
  const random = seededRandom(seed);
  const pick = (count) => Math.floor(random() * count);
  const [n, m] = [1 + pick(120), 1 + pick(60)];
  const states = Array.from({ length: n + m }, () => pick(3));
  while (states.filter((state) => state === 3).length < m) states[pick(n + m)] = 3;
  const lower = states.map((state) => (state === 0 ? [0, -8, 1][pick(3)] : [-I, 0, -8][pick(3)]));
  const upper = states.map((state) => (state === 1 || pick(2) ? 4 : I));
  const x = states.map((state, j) => [lower[j], upper[j], 2.5, 3.25][state]);
  const nameOf = variableNames(n, names && states.map((_, j) => names(j, n)));
  return { problem: { ...SMALL, n, m, lower, upper, nameOf, nonlinear: pick(n), superbasicsLimit: I }, states, x };
}

describe.each(FORMATS)('the $name format', ({ write, read }) => {
  it.each([
    ['default names', undefined],
    ['names with blanks', (j) => `v ${j}`],
    ['rows named as the columns', (j, n) => `${j < n ? j : j - n}`],
    ['names that differ only after eight characters', (j) => `quantity${j}`],
  ])('survives a round trip with %s', (_, names) => {
    const property = fc.property(fc.integer(), (seed) => {
      const { problem, states, x } = randomCase(seed, names);
      const loaded = read(write(problem, { states, x }), problem);
      const kept = (_, j) => states[j] !== 3 || j < problem.nonlinear;
      expect([...loaded.states]).toEqual(states);
      expect([...loaded.x].filter(kept)).toEqual(x.filter(kept));
    });
    fc.assert(property, { seed: 9, numRuns: 25 });
  });

  it('keeps the value of a nonbasic variable between its bounds', () => {
    const loaded = read(write(SMALL, { ...BASIS, x: BASIS.x.with(1, 0.5) }), SMALL);
    expect([loaded.states[1], loaded.x[1], loaded.superbasics]).toEqual([2, 0.5, 2]);
  });

  it('makes no more superbasics than the limit', () => {
    const loaded = read(write(SMALL, BASIS), { ...SMALL, superbasicsLimit: 0 });
    expect([loaded.states[2], loaded.x[2]]).toEqual([0, 0]);
  });

  it('moves a variable from a bound that has become infinite', () => {
    const loaded = read(write(SMALL, BASIS), { ...SMALL, lower: SMALL.lower.with(1, -I) });
    expect([loaded.states[1], loaded.x[1]]).toEqual([1, 2]);
  });

  it.each<[string, (line: string) => string[]]>([
    ['tabs', (line) => [line.replace(/ +/g, '\t')]],
    ['single blanks', (line) => [line.replace(/ +/g, ' ').trim()]],
    ['blank lines and trailing blanks', (line) => [`${line}  `, '']],
    ['lower case and D exponents', (line) => [line.replace(/E([+-])/, 'D$1').toLowerCase()]],
  ])('reads the same with %s', (_, change) => {
    const lines = write(SMALL, BASIS);
    expect(read(lines.flatMap(change), SMALL)).toEqual(read(lines, SMALL));
  });

  it('refuses a file that is cut short anywhere', () => {
    const text = write(SMALL, BASIS).join('\n');
    for (let end = 0; end < text.length; end++) {
      expect(() => read(text.slice(0, end).split('\n'), SMALL)).toThrow(BasisFileError);
    }
  });

  it('refuses the file of a larger problem', () => {
    const { problem, ...basis } = randomCase(1);
    expect(faultOf(() => read(write(problem, basis), SMALL))).toBe('dimensions');
  });

  it('gives m basic variables or a refusal, however the file is damaged', () => {
    const text = write(SMALL, BASIS).join('\n');
    const piece = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('\n', '3', '2', ' BS ', ' XL ', '1e999'));
    const property = fc.property(fc.nat(text.length), fc.nat(8), piece, (at, cut, put) => {
      try {
        const { states, x } = read((text.slice(0, at) + put + text.slice(at + cut)).split('\n'), SMALL);
        return states.filter((state) => state === 3).length === SMALL.m && x.every(Number.isFinite);
      } catch (error) {
        return error instanceof BasisFileError;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});

describe('a basis map', () => {
  const lines = map.basisMapLines(SMALL, BASIS, RUN);

  it('has the documented records', () => {
    expect(lines).toEqual([
      'small     ITN      12    PROCEEDING    NINF      0      OBJ  -1.500000000000E+00',
      'OBJ=         RHS=         RNG=         BND=         M=      2 N=      4 SB=    1',
      '302013',
      '       3    2.50000000000000E-01',
      '       0',
    ]);
    expect(lines.every((line) => line.length <= 80)).toBe(true);
  });

  it('must be consistent', () => {
    expect(faultOf(() => readBasisMap(lines.with(2, '332013'), SMALL))).toBe('states');
    expect(faultOf(() => readBasisMap(lines.toSpliced(3, 1), SMALL))).toBe('states');
    expect(faultOf(() => readBasisMap(lines.with(3, '7 1.0'), SMALL))).toBe('malformed');
  });

  it('takes further values as superbasics', () => {
    const { states, x } = readBasisMap(lines.toSpliced(4, 0, '4 5.0'), SMALL);
    expect([states[3], x[3]]).toEqual([2, 5]);
  });

  it('is the last of several in one text', () => {
    const later = map.basisMapLines(SMALL, { ...BASIS, states: [0, 3, 2, 0, 1, 3], x: [0, 1, 1, 1, 7, 2] }, RUN);
    expect([...readBasisMap([...lines, ...later], SMALL).states]).toEqual([0, 3, 2, 0, 1, 3]);
  });
});

describe('an Insert file', () => {
  it('starts from the slack basis, with columns at their smallest bounds', () => {
    const { states, x } = readInsert(framed(), SMALL);
    expect([...states, ...x.slice(0, 4)]).toEqual([0, 1, 0, 0, 3, 3, 0, 2, 0, 1]);
  });

  it('ignores an exchange that is no longer possible', () => {
    const { states } = readInsert(framed('XU a p', 'XL b p', 'XL a q', 'UL a'), SMALL);
    expect([...states]).toEqual([3, 1, 0, 0, 1, 3]);
  });
});

describe('a Load file', () => {
  it('completes a partial basis with slacks', () => {
    expect([...readLoad(framed('BS a', 'SB p 1.0'), SMALL).states]).toEqual([3, 1, 0, 0, 2, 3]);
  });

  it('treats spare basics as superbasic, and obeys the first entry for a name', () => {
    const { states, x } = readLoad(framed('BS a', 'LL a', 'BS b', 'BS c 6.0'), SMALL);
    expect([...states, x[2]]).toEqual([3, 3, 2, 0, 0, 1, 6]);
  });
});
