import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { readUnit, replaceUnit, writeLine } from '../../../compat/units.js';
import { NagError, e04dkf, nagError, ref, x04aaf, x04abf, x04acc, x04acf, x04adf } from '../../../routines/index.js';
import { capture } from '../../units.js';

const folder = mkdtempSync(join(tmpdir(), 'nag-compat-'));
const missing = join(folder, 'no', 'such');
afterAll(() => rmSync(folder, { recursive: true }));

test('a file is written, appended to and read through a unit', () => {
  const path = join(folder, 'log');
  for (const mode of [1, 1, 2]) {
    x04acf(11, path, mode, ref(0));
    writeLine(11, `mode ${mode}`);
  }
  x04acf(11, path, 0, ref(0));
  expect([readUnit(11).next(), readUnit(11).next(), readUnit(11).next()]).toEqual(['mode 1', 'mode 2', undefined]);
  x04adf(11, ref(0));
});

test('replacing a unit leaves one whole file', () => {
  const own = mkdtempSync(join(folder, 'basis'));
  x04acf(12, join(own, 'basis'), 1, ref(0));
  replaceUnit(12, ['first', 'save']);
  replaceUnit(12, ['second']);
  expect([readdirSync(own), readFileSync(join(own, 'basis'), 'utf8')]).toEqual([['basis'], 'second\n']);
  x04adf(12, ref(0));
});

test('x04acc opens a compressed file on a free unit', () => {
  const [path, fileid, fail] = [join(folder, 'packed'), ref(0), nagError()];
  writeFileSync(path, gzipSync('inside\n'));
  x04acc(path, 0, fileid, fail);
  expect([fail.code, readUnit(fileid.value).next()]).toEqual(['NE_NOERROR', 'inside']);
  x04adf(fileid.value, ref(0));
});

test.each([
  [3, 1, 'NE_INT'],
  [0, 2, 'NE_NOT_READ_FILE'],
  [1, 3, 'NE_NOT_WRITE_FILE'],
  [2, 4, 'NE_NOT_APPEND_FILE'],
])('mode %i on a missing folder gives %i', (mode, code, name) => {
  const [ifail, fail] = [ref(1), nagError()];
  x04acf(13, missing, mode, ifail);
  x04acc(missing, mode, ref(0), fail);
  expect([ifail.value, fail.code]).toEqual([code, name]);
});

test('ifail on entry chooses between silence, a message and an exception', () => {
  const open = (entry: number) => capture(() => x04acf(13, missing, 0, ref(entry)));
  expect(open(1).errors).toBe('');
  expect(open(-1).errors).toMatch(/x04acf: ifail = 2\..*no such file/);
  expect(() => open(0)).toThrow(expect.objectContaining({ name: 'NagError', routine: 'x04acf', ifail: 2 }));
  expect(() => capture(() => x04acc(missing, 0, ref(0), null))).toThrow(NagError);
});

test('the advisory and error units can be read, moved and silenced', () => {
  const [advisory, error] = [ref(9), ref(9)];
  x04abf(0, advisory);
  x04aaf(0, error);
  expect([advisory.value, error.value]).toEqual([6, 0]);
  const { output, lines } = capture(() => {
    for (const unit of [20, -1]) {
      x04abf(1, ref(unit));
      e04dkf('Defaults');
    }
    x04abf(1, advisory);
  }, [20]);
  expect([output, lines[20].map((line) => line.trim())]).toEqual(['', ['Defaults']]);
});
