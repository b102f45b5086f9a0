import { replaceFile } from '../../compat/files.js';
import { EXAMPLES } from '../../routines/examples.generated.js';
import { STATUS, naming, print, tabulate, type Command } from '../command.js';
import { exampleNamed } from '../examples.js';
import { remarkOn, validateExample, type Validation } from './comparison.js';
import { htmlReport } from './html.js';

function sideBySide({ routine, title, dialects, ok, figures }: Validation): string {
  const rows = figures.map((figure) => ['', figure.name, figure.published, figure.shown, remarkOn(figure)]);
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
  flags: {
    json: { help: 'print an array of { routine, ok, figures }' },
    html: { value: 'FILE', help: 'also write a page with the figures and convergence plots' },
  },
  run(names, flags) {
    const examples = names.length > 0 ? names.map(exampleNamed) : EXAMPLES;
    const results = examples.map(validateExample);
    const page = flags.html;
    if (typeof page === 'string') naming(page, () => replaceFile(page, htmlReport(results, examples)));
    const matching = results.filter(({ ok }) => ok).length;
    if (flags.json) print(JSON.stringify(results, null, 2));
    else
      print(
        `${results.map(sideBySide).join('\n')}\n${matching} of ${results.length} examples match their published results.`,
      );
    return matching === results.length ? STATUS.success : STATUS.failure;
  },
};
