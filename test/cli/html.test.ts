import { expect, test } from 'vitest';
import { validateExample } from '../../cli/validate/comparison.js';
import { htmlReport } from '../../cli/validate/html.js';
import { EXAMPLES } from '../../routines/examples.generated.js';
import { example } from '../../routines/examples.js';

test('the page has every example, a plot for each that iterates, and nothing from elsewhere', () => {
  const page = htmlReport(EXAMPLES.map(validateExample), EXAMPLES);
  expect(page.match(/<h2 /g)).toHaveLength(EXAMPLES.length);
  expect(page.match(/<svg /g)).toHaveLength(EXAMPLES.filter(({ history }) => history).length);
  expect(page).not.toMatch(/<script|<link|src=|NaN|undefined/);
});

test('a difference is shown as it is, and text stays text', () => {
  const figures = [
    { name: '<b>x</b>', published: '1.2345' },
    { name: 'iter', published: '7', path: true },
  ];
  const wrong = example(
    'demo',
    { title: '<script>', input: 0, figures },
    { fortran: () => ({ '<b>x</b>': 1.2391, iter: 9 }) },
  );
  const result = validateExample(wrong);
  const page = htmlReport([result], [wrong]);
  expect(result.ok).toBe(false);
  expect(page).toMatch(/1\.23<mark>91<\/mark><\/td><td class="number">2<\/td><td class="differs">/);
  expect(page).toContain('<td class="path">depends on the path');
  expect(page).not.toMatch(/<script|<b>/);
});
