import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const PROGRAMS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```js\n([^]*?)```\n\n```text\n([^]*?)```/g)].map(([, input, output]) => ({
    page,
    input,
    output,
  })),
);

test.each(PROGRAMS)('the program in $page prints what the page shows', ({ input, output }) => {
  expect(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })).toBe(output);
});

test.each(PAGES)('the links in %s lead to files', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, target]) =>
    join(dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
