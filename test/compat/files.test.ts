import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { readTextFile } from '../../compat/files.js';

const folder = mkdtempSync(join(tmpdir(), 'nag-compat-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes: Uint8Array) {
  writeFileSync(join(folder, 'file'), bytes);
  return readTextFile(join(folder, 'file'));
}

const megabyte = gzipSync(Buffer.alloc(1e6, '\n'));
const repeated = (count: number) => Buffer.concat(new Array(count).fill(megabyte));

test('a small file may expand any number of times, through all its members', () => {
  expect(read(repeated(3))).toHaveLength(3e6);
});

test.each([21, 399, 5000])('a file that expands a thousand times to %i MB is refused', (count) => {
  expect(() => read(repeated(count))).toThrow(/file: it expands to over 100 times its size/);
});

test.each([5, 30])('compressed data that stop after %i bytes are not taken for text', (length) => {
  expect(() => read(megabyte.subarray(0, length))).toThrow('cut short');
});

test('a large file that expands as numbers do is read whole', () => {
  const text = Array.from({ length: 50_000 }, (_, i) => Math.sqrt(i)).join('\n');
  expect(read(gzipSync(text))).toBe(text);
});
