import { EXAMPLES } from '../../routines/examples.generated.js';
import { STATUS, print, tabulate, type Command } from '../command.js';
import { exampleNamed } from '../examples.js';
import { validateExample, type FigureComparison, type Validation } from './comparison.js';

function remark({ kind, matches, published, shown, tolerance }: FigureComparison): string {
  if (kind !== 'must match') return kind;
  if (!matches) return 'DIFFERS';
  return Number(shown) === Number(published) ? 'ok' : `ok, within ${Number(tolerance.toPrecision(1))}`;
}

function sideBySide({ routine, title, dialects, ok, figures }: Validation): string {
  const rows = figures.map((figure) => ['', figure.name, figure.published, figure.shown, remark(figure)]);
  const notes = new Set(figures.flatMap(({ note }) => (note ? `  Note: ${note}` : [])));
  return [
    `${routine}: ${title} (${dialects.join(', ')}): ${ok ? 'ok' : 'DIFFERS'}`,
    ...tabulate([['', 'figure', 'published', 'computed'], ...rows], [2, 3]),
    ...notes,
    '',
  ].join('\n');
}

export const validate: Command = {
  operands: '[ROUTINE...]',
  summary: 'Run the published examples, and print their figures beside ours.',
  flags: { json: { help: 'print an array of { routine, ok, figures }' } },
  run(names, flags) {
    const results = (names.length > 0 ? names.map(exampleNamed) : EXAMPLES).map(validateExample);
    const matching = results.filter(({ ok }) => ok).length;
    if (flags.json) print(JSON.stringify(results, null, 2));
    else
      print(
        `${results.map(sideBySide).join('\n')}\n${matching} of ${results.length} examples match their published results.`,
      );
    return matching === results.length ? STATUS.success : STATUS.failure;
  },
};
