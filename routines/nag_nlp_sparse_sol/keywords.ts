// Checks of the keyword arguments: their types, which of them go together, and the lengths of the arrays.
import { isArray, type Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Sizes } from '../sparse-nlp/model.js';
import { checkLogical } from './control.js';
import { checkComponents } from './error.js';
import { EXITS } from './exits.js';
import type { NagNlpSparseKeywords } from './keywords-type.js';

export type Keywords = NagNlpSparseKeywords;
type Keyword = keyof Keywords;
type ArrayKind = 'reals' | 'realsOut' | 'integers' | 'array';
type Kind = ArrayKind | 'integer' | 'real' | 'logical' | 'callback' | 'box' | 'object' | 'any';

const KINDS: Readonly<Record<Keyword, Kind>> = {
  num_nlin_obj_var: 'integer',
  num_nlin_con: 'integer',
  num_nlin_jac_var: 'integer',
  obj_fun: 'callback',
  con_fun: 'callback',
  obj_row: 'integer',
  obj_deriv: 'logical',
  con_deriv: 'logical',
  i_comm: 'any',
  r_comm: 'any',
  x_lower: 'reals',
  x_upper: 'reals',
  s_lower: 'reals',
  s_upper: 'reals',
  a: 'reals',
  row_index: 'integers',
  col_ptr: 'integers',
  work_factor: 'real',
  cold_start: 'logical',
  names: 'array',
  x_state: 'integers',
  s_state: 'array',
  x_lambda: 'realsOut',
  lin_lambda: 'realsOut',
  nlin_lambda: 'realsOut',
  num_infeas: 'box',
  sum_infeas: 'box',
  num_superbasic_vars: 'box',
  control: 'object',
  error: 'object',
};

/** The length of an argument that must be an array. */
export function lengthOf(check: Arguments, name: string, value: unknown): number {
  if (!isArray(value)) throw check.wrongType(name, 'an array', value);
  return value.length;
}

/** The elements of the arrays are left to `lengthFault`, which knows how many of them count. */
export function checkKeywordTypes(check: Arguments, keywords: Keywords): void {
  checkComponents(check, 'the list of keywords', keywords, Object.keys(KINDS));
  for (const [name, value] of Object.entries(keywords)) {
    const kind = KINDS[name as Keyword];
    if (value === undefined || kind === 'any') continue;
    if (kind === 'logical') checkLogical(check, name, value);
    else if (kind === 'reals' || kind === 'realsOut' || kind === 'integers' || kind === 'array') {
      lengthOf(check, name, value);
    } else check[kind](name, value);
  }
}

/** A condition, and the arguments of which one must then be present. */
type Rule = readonly [applies: boolean, condition: string, ...needed: Keyword[]];

function presenceRules(keywords: Keywords): Rule[] {
  const { num_nlin_obj_var = 0, num_nlin_con = 0 } = keywords;
  const given = (name: Keyword, ...needed: Keyword[]): Rule => [
    keywords[name] !== undefined,
    `with ${name}`,
    ...needed,
  ];
  const warm = keywords.cold_start === false;
  return [
    [true, 'in every call', 'obj_fun', 'con_fun', 'a'],
    given('obj_fun', 'num_nlin_obj_var'),
    given('con_fun', 'num_nlin_con'),
    given('num_nlin_con', 'num_nlin_jac_var'),
    [num_nlin_obj_var > 0, 'when num_nlin_obj_var > 0', 'obj_fun'],
    [num_nlin_con > 0, 'when num_nlin_con > 0', 'con_fun'],
    given('obj_deriv', 'obj_fun'),
    given('con_deriv', 'con_fun'),
    given('a', 'row_index'),
    given('a', 'col_ptr'),
    given('row_index', 'a'),
    given('col_ptr', 'a'),
    given('s_lower', 'a', 'con_fun'),
    given('s_upper', 'a', 'con_fun'),
    given('lin_lambda', 'a'),
    given('nlin_lambda', 'con_fun'),
    [warm, 'for a warm start', 'x_state'],
    [warm, 'for a warm start', 's_state'],
    [warm && num_nlin_con > 0, 'for a warm start with nonlinear constraints', 'nlin_lambda'],
  ];
}

export function presenceFault(keywords: Keywords): Outcome | undefined {
  for (const [applies, condition, ...needed] of presenceRules(keywords)) {
    if (!applies || needed.some((name) => keywords[name] !== undefined)) continue;
    return outcome(EXITS.absent, `${needed.join(' or ')} must be present ${condition}.`);
  }
  return undefined;
}

/** The lengths that define the problem. */
export function shapeFault({ n, m, count }: Sizes): Outcome | undefined {
  if (n === 0 || m === 0) return outcome(EXITS.shape, `${n === 0 ? 'x' : 's'} must have at least one element.`);
  if (count >= 1 && count <= n * m) return undefined;
  return outcome(EXITS.shape, `a has ${count} elements, but must have from 1 to n m = ${n * m}.`);
}

type Extent = readonly [length: number, reason: string, names: readonly Keyword[]];

/** The lengths that follow from those. */
function extents({ n, m, count, nonlinearRows }: Sizes): Extent[] {
  return [
    [n, 'as x has', ['x_lower', 'x_upper', 'x_state', 'x_lambda']],
    [m, 'as s has', ['s_lower', 's_upper', 's_state']],
    [count, 'as a has', ['a', 'row_index']],
    [n + 1, 'one more than x has', ['col_ptr']],
    [n + m, 'as x and s have together', ['names']],
    [nonlinearRows, 'one for each nonlinear row', ['nlin_lambda']],
    [m - nonlinearRows, 'one for each linear row', ['lin_lambda']],
  ];
}

/** Refuses an array that is too short, and checks the part that is used of each other one. */
export function lengthFault(check: Arguments, keywords: Keywords, sizes: Sizes): Outcome | undefined {
  for (const [least, reason, names] of extents(sizes)) {
    for (const name of names.filter((keyword) => keywords[keyword] !== undefined)) {
      const length = lengthOf(check, name, keywords[name]);
      if (length < least) {
        return outcome(EXITS.mismatch, `${name} has ${length} elements, but needs ${least}, ${reason}.`);
      }
      check[KINDS[name] as ArrayKind](name, keywords[name], least);
    }
  }
  if (sizes.nonlinearRows > 0 && keywords.a) check.realsOut('a', keywords.a, sizes.count);
  return undefined;
}
