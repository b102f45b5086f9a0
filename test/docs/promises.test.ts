import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readApi } from '../../scripts/reference/api.js';
import { declarationsOf } from '../../scripts/reference/declarations.js';

// A line may be edited only to widen what it accepts. `node scripts/release-api.js` adds those of new exports.
test('every declaration that has been released is still there', () => {
  const current = new Set(declarationsOf(readApi()).values());
  const released = readFileSync('fixtures/stored/api.txt', 'utf8').trimEnd().split('\n');
  expect(released.length).toBeGreaterThan(300);
  expect(released.filter((line) => !current.has(line))).toEqual([]);
});
