// A routine's page of the reference.
import { blocks, code, fenced, literal, section, table } from './markdown.js';

const DIALECT_ORDER = ['Fortran', 'Toolbox', 'C', 'fl90', 'SNOPT', undefined];
const LINE_WIDTH = 110;

/** How a call is written, with `&` before each box as the manual explains. */
export function callOf({ name, parameters, outputs, returnType }) {
  const names = parameters.map(
    ({ name, type, optional }) => `${/^Box</.test(type) ? '&' : ''}${name}${optional ? '?' : ''}`,
  );
  const result = outputs ? `[${outputs.map((output) => output.name).join(', ')}] = ` : '';
  return `${result}${name}(${names.join(', ')})${outputs || returnType === 'void' ? '' : `: ${returnType}`}`;
}

const wrapped = (text) => text.replace(new RegExp(`(.{1,${LINE_WIDTH}})(?: |$)`, 'g'), '$1\n    ').trimEnd();

/** An argument that an earlier function of the page has, in every respect, is not described again. */
function argumentsOf({ name, parameters }, described) {
  const repeated = new Map();
  const rows = parameters.flatMap((parameter) => {
    const key = JSON.stringify(parameter);
    const first = described.get(key);
    if (first) repeated.set(first, [...(repeated.get(first) ?? []), code(parameter.name)]);
    else described.set(key, name);
    return first
      ? []
      : [[code(parameter.name), parameter.direction, code(parameter.type), parameter.length, parameter.text]];
  });
  const pointers = [...repeated].map(([first, names]) => `As for ${first}: ${names.join(', ')}.`).join(' ');
  return [table(['Argument', 'Direction', 'Type', 'Length', 'Meaning'], rows), pointers];
}

/** An F routine comes before its A form, which is described by reference to it. */
const sortName = ({ name }) => name.replace(/^(\w{5})f$/, '$1');

function functionsOf({ name: routine, functions }) {
  const rank = ({ name, dialect }) => (name.startsWith(routine) ? 0 : 10) + DIALECT_ORDER.indexOf(dialect);
  const described = new Map();
  return functions
    .toSorted((a, b) => rank(a) - rank(b) || sortName(a).localeCompare(sortName(b), 'en'))
    .map((one) =>
      section(
        `### ${one.name}${one.dialect ? ` (${one.dialect})` : ''}`,
        literal(one.summary) + (one.aliases.length > 0 ? ` Also named ${one.aliases.map(code).join(' and ')}.` : ''),
        fenced('text', wrapped(callOf(one))),
        argumentsOf(one, described),
        one.returns && `Returns${one.outputs ? ` ${code(one.returnType)}` : ''}: ${literal(one.returns)}`,
      ),
    );
}

function valueText(value) {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'number' && value !== 0 && Math.abs(Math.log10(Math.abs(value))) >= 5
    ? value.toExponential().replace('+', '')
    : String(value);
}

function optionRow(option) {
  const choices = (option.choices ?? []).filter((choice) => choice !== option.otherwise);
  const names = option.type === 'phrase' ? choices : [option.keyword, ...(option.synonyms ?? [])];
  const kind = { integer: 'integer', real: 'real', boolean: 'Yes, No', choice: choices.join(', '), phrase: '' }[
    option.type
  ];
  const also = Object.entries(option.phrases ?? {}).map(
    ([phrase, value]) => `${code(phrase)} sets ${valueText(value)}.`,
  );
  const words = Object.entries(option.words ?? {}).map(([word, value]) => `${word} means ${valueText(value)}.`);
  const fallback = option.defaultText ?? (typeof option.default === 'function' ? undefined : valueText(option.default));
  if (fallback === undefined) throw new Error(`the default of ${option.keyword} needs a defaultText`);
  return [
    names.map(code).join(', '),
    [kind, option.range].filter(Boolean).join(': '),
    fallback,
    [option.meaning, ...also, ...words].join(' '),
  ];
}

function optionsOf({ options } = {}) {
  const rows = Object.values(options ?? {})
    .map(optionRow)
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'));
  return (
    rows.length > 0 && [
      table(['Option', 'Value', 'Default', 'Meaning'], rows),
      'ε is the machine precision. The syntax is in [Options and output](../options.md).',
    ]
  );
}

function exitsOf(exits = {}, hasC) {
  const rows = Object.values(exits).map(({ ifail, code: name, meaning }) => [
    ifail === -1 ? '< 0' : ifail,
    hasC ? code(name) : '',
    meaning,
  ]);
  return table(['Code', 'C code', 'Meaning'], rows);
}

function exampleOf(routine, { title, programs, figures }) {
  const [[dialect, program], ...others] = Object.entries(programs).toSorted(
    ([a], [b]) => (b === 'fortran') - (a === 'fortran'),
  );
  const more = others.map(([other]) => code(`--dialect ${other}`)).join(' or ');
  return [
    `The published example: ${title}. ${code(`npx nag-compat example ${routine}`)} prints this program, in the ${dialect} dialect${more ? `; add ${more} for another` : ''}.`,
    fenced('js', program),
    table(
      ['Figure', 'Published', 'Computed', 'Verdict'],
      figures.map(({ name, published, shown, remark }) => [name, published, shown, remark]),
    ),
    [...new Set(figures.map(({ note }) => literal(note)))],
  ].flat();
}

export function pageOf(routine, { title, purpose, method, limits, options, exits, differences = [], example }) {
  const declared = routine.types.map(({ name, summary, text }) =>
    blocks(`${code(name)}: ${literal(summary)}`, text && !/= Outputs</.test(text) && fenced('ts', text)),
  );
  return `${blocks(
    `# ${routine.name}: ${title}`,
    '<!-- Generated by `npm run docs` from the source. -->',
    literal(purpose),
    section('## Method', literal(method)),
    section('## Limits', literal(limits)),
    section('## Functions', '`&` marks a box, and `?` an argument that may be left out.', functionsOf(routine)),
    section('## Types', declared),
    section(
      '## Constants',
      table(
        ['Name', 'Meaning'],
        routine.constants.map(({ name, summary }) => [code(name), summary]),
      ),
    ),
    section('## Options', optionsOf(options)),
    section(
      '## Exit codes',
      exitsOf(
        exits,
        routine.functions.some(({ dialect }) => dialect === 'C'),
      ),
    ),
    section('## Example', example && exampleOf(routine.name, example)),
    section(
      "## Differences from NAG's document",
      differences.map((difference) => `- ${literal(difference)}`).join('\n') || 'None are known.',
    ),
  )}\n`;
}

export function indexOf(pages) {
  const rows = pages.map(({ routine, facts }) => [
    `[${routine.name}](${routine.name}.md)`,
    facts.title,
    routine.functions
      .map(({ name }) => name)
      .toSorted()
      .join(', '),
  ]);
  return `${blocks('# Reference', '<!-- Generated by `npm run docs` from the source. -->', table(['Routine', 'Purpose', 'Functions'], rows))}\n`;
}
