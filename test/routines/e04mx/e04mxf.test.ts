import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { attachUnit, e04mxf, ref, x04acf } from '../../../routines/index.js';
import { capture } from '../../units.js';

const SAMPLER = readFileSync('fixtures/mps/sampler.mps', 'utf8');
const ROOM = { maxn: 9, maxm: 7, maxnnz: 13, maxncolh: 2, maxnnzh: 3, maxlintvar: 3 };
const folder = mkdtempSync(join(tmpdir(), 'e04mx-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The arguments after a call on unit 7, boxes opened. */
function read(changes = {}) {
  const boxes = (...names) => Object.fromEntries(names.map((name) => [name, ref(-9)]));
  const blank = (length) => new Array(length).fill(0);
  const args = {
    ...{ infile: 7, ...ROOM, mpslst: 0, ...boxes('n', 'm', 'nnz', 'ncolh', 'nnzh', 'lintvar', 'iobj') },
    ...{ a: blank(13), irowa: blank(13), iccola: blank(10), bl: blank(16), bu: blank(16) },
    ...{ pnames: new Array(5).fill('        '), nname: ref(-9), crname: blank(16) },
    ...{ h: blank(3), irowh: blank(3), iccolh: blank(3), minmax: ref(-9), intvar: blank(3), ifail: ref(-1) },
    ...changes,
  };
  const { output, errors } = capture(() => e04mxf(...Object.values(args)));
  return {
    ...Object.fromEntries(Object.entries(args).map(([name, arg]) => [name, arg?.value ?? arg])),
    output,
    errors,
  };
}

function readText(text: string, changes = {}) {
  attachUnit(7, { text });
  return read(changes);
}

describe('e04mxf', () => {
  it('gives the arguments of e04nqf', () => {
    const result = readText(SAMPLER);
    expect(result).toMatchObject({
      ...{ ifail: 0, n: 9, m: 7, nnz: 13, ncolh: 2, nnzh: 3, lintvar: 3, iobj: 2, nname: 16, minmax: 1, output: '' },
      irowa: [2, 3, 1, 2, 4, 3, 5, 6, 7, 3, 4, 4, 7],
      iccola: [1, 4, 6, 8, 9, 10, 11, 12, 13, 14],
      ...{ h: [-2, 0.5, -1], irowh: [1, 2, 2], iccolh: [1, 3, 4], intvar: [3, 6, 7] },
      pnames: ['SAMPLER', 'PROFIT', 'FIRST', 'WIDTHS', 'LIMITS'],
    });
    expect([result.a[0], result.bl[1], result.bu[1], result.crname[9]]).toEqual([3, -1e20, 1e20, 'SPARE']);
  });

  it('answers a query without touching an array', () => {
    const none = Object.fromEntries(
      ['a', 'irowa', 'iccola', 'bl', 'bu', 'crname', 'h', 'intvar'].map((k) => [k, null]),
    );
    const zeros = Object.fromEntries(Object.keys(ROOM).map((limit) => [limit, 0]));
    const sizes = { n: 9, m: 7, nnz: 13, ncolh: 2, nnzh: 3, lintvar: 3 };
    expect(readText(SAMPLER, { ...zeros, ...none })).toMatchObject({ ifail: 0, ...sizes });
    expect(read()).toMatchObject({ ifail: 3, errors: expect.stringContaining('open it again') });
  });

  it.each(Object.entries(ROOM))('returns the size when %s is too small', (limit, size) => {
    const result = readText(SAMPLER, { [limit]: size - 1 });
    expect([result.ifail, result[limit.slice(3)], result.a[0]]).toEqual([2, size, 0]);
    expect(result.errors).toContain(limit);
  });

  it('ignores integers, chooses sets and lists the file when asked', () => {
    const result = readText(SAMPLER, {
      maxlintvar: -1,
      intvar: null,
      mpslst: 1,
      pnames: ['', 'SPARE', 'SECOND', '', ''],
    });
    expect([result.ifail, result.lintvar, result.iobj, result.bu[11]]).toEqual([0, 0, 1, 20]);
    expect(result.output).toMatch(/RHS +'SECOND'/);
  });

  it('reads one problem after another, and keeps an element of an empty matrix', () => {
    const first = readText(`ROWS\n L  r\nCOLUMNS\n x r 0\n y r 0\nENDATA\n${SAMPLER}`);
    expect(first).toMatchObject({ ifail: 1, nnz: 1, iobj: 0, minmax: 0 });
    expect(first.iccola.slice(0, 3)).toEqual([1, 2, 2]);
    expect(read()).toMatchObject({ ifail: 0, n: 9 });
  });

  it.each(
    [
      [1, SAMPLER.replace(/ +/g, ' '), {}, /line 8/],
      [3, SAMPLER.replace('1.5', 'one'), {}, /line 18: 'one'/],
      [3, SAMPLER, { pnames: ['OTHER', '', '', '', ''] }, /OTHER/],
      [3, '\n'.repeat(10_000_001), {}, /limit of 10000000 lines/],
      [3, 'x '.repeat(60_000), {}, /limit of 100000 characters/],
      [36, SAMPLER, { infile: -1 }, /infile = -1/],
      [36, SAMPLER, { infile: 6 }, /cannot read/],
    ].map(([ifail, text, changes, message]) => ({ ifail, text, changes, message })),
  )('gives ifail $ifail and says $message', ({ ifail, text, changes, message }) => {
    expect(readText(text, changes)).toMatchObject({ ifail, errors: expect.stringMatching(message) });
  });

  it('throws for an array shorter than its limit', () => {
    expect(() => readText(SAMPLER, { iccola: [0] })).toThrow(/e04mxf: iccola/);
  });

  const accented = SAMPLER.replace('Every', 'Évery');
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${SAMPLER}`)],
    ['UTF-16', Buffer.from(`\ufeff${accented}`, 'utf16le')],
    ['Latin-1', Buffer.from(accented, 'latin1')],
    ['CRLF', SAMPLER.replaceAll('\n', '\r\n')],
    ['CR and no final newline', SAMPLER.trimEnd().replaceAll('\n', '\r')],
    ['gzip', gzipSync(SAMPLER)],
  ])('reads the same from a file with %s', (_, contents) => {
    const path = join(folder, 'PROBLEM');
    writeFileSync(path, contents);
    x04acf(7, path, 0, ref(0));
    expect(read()).toEqual(readText(SAMPLER));
  });
});
