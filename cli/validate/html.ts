// The validation report: one page that needs nothing else.
import manifest from '../../package.json' with { type: 'json' };
import type { Example } from '../../routines/examples.js';
import { escaped } from '../markup.js';
import { linePlot } from '../plot.js';
import { quietly, remarkOn, type FigureComparison, type Validation } from './comparison.js';

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin: 2.5rem 0 .25rem; padding-top: 1rem; border-top: 1px solid #ccc }
table { border-collapse: collapse } th { text-align: left; border-bottom: 1px solid #999 } td, th { padding: .1rem .6rem }
.number { text-align: right; font-family: ui-monospace, monospace; white-space: nowrap }
.example { display: flex; flex-wrap: wrap; gap: 1.5rem; align-items: flex-start } .figures { overflow-x: auto }
.path { color: #666; font-style: italic } .ok { color: #0a6b2d } .differs { color: #b00020; font-weight: bold }
mark { background: #ffe08a } svg { max-width: 100%; height: auto }`;

/** How many of the published number's significant digits the computed one has, by value. */
function agreeingDigits({ published, computed, shown }: FigureComparison): string {
  const value = Number(published.replace(/d/i, 'e'));
  const printed = published
    .replace(/[ed].*/i, '')
    .replace(/\D/g, '')
    .replace(/^0+/, '').length;
  if (Number(shown) === value) return printed > 0 ? `all ${printed}` : 'all';
  const digits = Math.floor(-Math.log10(Math.abs(computed - value) / Math.abs(value)));
  return String(digits > 0 ? Math.min(digits, printed - 1) : 0);
}

/** The computed number, marked from the first character at which it leaves the published one. */
function marked({ published, shown }: FigureComparison): string {
  if (Number(shown) === Number(published)) return escaped(shown);
  const common = Math.max(
    0,
    [...shown].findIndex((character, i) => character !== published[i]),
  );
  return `${escaped(shown.slice(0, common))}<mark>${escaped(shown.slice(common))}</mark>`;
}

function row(figure: FigureComparison): string {
  const status = figure.kind !== 'must match' ? 'path' : figure.matches ? 'ok' : 'differs';
  const numbers = [escaped(figure.published), marked(figure), agreeingDigits(figure)].map(
    (cell) => `<td class="number">${cell}</td>`,
  );
  return `<tr><td>${escaped(figure.name)}</td>${numbers.join('')}<td class="${status}">${escaped(remarkOn(figure))}</td></tr>`;
}

function convergence({ history }: Example): string {
  if (!history) return '';
  const values = quietly(history.run);
  const positive = values.filter((value) => value > 0);
  const log = values.every((value) => !(value < 0)) && Math.max(...positive) > 100 * Math.min(...positive);
  const series = [{ points: values.map((value, i) => [i, value] as const) }];
  return linePlot({ title: 'Convergence', x: { label: history.x }, y: { label: history.y, log }, series });
}

const verdict = (ok: boolean): string =>
  ok ? '<span class="ok">matches</span>' : '<span class="differs">differs</span>';

function section({ routine, title, dialects, ok, figures }: Validation, example: Example): string {
  const notes = new Set(figures.flatMap(({ note }) => (note ? `<p>${escaped(note)}</p>` : [])));
  return `<h2 id="${escaped(routine)}">${escaped(routine)}: ${escaped(title)}</h2>
<p>Run in these dialects: ${dialects.join(', ')}. It ${verdict(ok)}.</p>
<div class="example"><div class="figures"><table>
<tr><th>Figure</th><th class="number">Published</th><th class="number">Computed</th><th class="number">Digits agreeing</th><th>Verdict</th></tr>
${figures.map(row).join('\n')}
</table></div>${convergence(example)}</div>
${[...notes].join('\n')}`;
}

/** `results[i]` is the validation of `examples[i]`. */
export function htmlReport(results: readonly Validation[], examples: readonly Example[]): string {
  const contents = results.map(
    ({ routine, title, ok }) =>
      `<tr><td><a href="#${escaped(routine)}">${escaped(routine)}</a></td><td>${escaped(title)}</td><td>${verdict(ok)}</td></tr>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>nag-compat validation</title><style>${STYLE}</style></head><body>
<h1>nag-compat validation</h1>
<p>${results.filter(({ ok }) => ok).length} of ${results.length} examples match their published results, with nag-compat ${manifest.version}
on Node ${process.version} (${process.platform}, ${process.arch}). The published figures are those of the routines' documents.
The package is independent of NAG, and has not been compared with its library.</p>
<p>A figure must match to one unit in its last printed place, or within the tolerance shown. One that
<span class="path">depends on the path</span> of the iterations is shown and not judged. Digits that differ are <mark>marked</mark>.</p>
<table>${contents.join('\n')}</table>
${results.map((result, i) => section(result, examples[i])).join('\n')}
</body></html>
`;
}
