// The lines before the iterations: the sizes after presolve, and the options.
import { formatES } from '../../compat/format/numbers.js';
import { formatRecords } from '../../compat/format/write.js';
import { readOption } from '../../compat/options/store.js';
import type { Analysis } from '../../src/sdp/analysis.js';
import type { HandleData } from '../e04ra/handle.js';
import { OPTIONS, type Options } from './options.js';

export function sizeLines(variableCount: number, { model, layouts }: Analysis): string[] {
  const { sides, curved } = model;
  const simple = sides.filter(({ source }) => source === 'bound').length;
  const nonlinear = sides.filter(({ group }) => curved[group]).length;
  const bilinear = layouts.filter(({ group }) => curved[group]).length;
  const sparse = layouts.filter(({ pattern }) => pattern).length;
  const largest = layouts.reduce((most, { size }) => Math.max(most, size), 0);
  return [
    ' E04SV, NLP-SDP Solver (Pennon)',
    ` ${'-'.repeat(30)}`,
    formatRecords(
      "(1X, A, T26, I9, 17X, '[eliminated', I13, ']')",
      'Number of variables',
      variableCount,
      variableCount - model.variables.length,
    ),
    formatRecords('(T26, A9, 2A8)', 'simple', 'linear', 'nonlin'),
    formatRecords(
      '(1X, A, T26, I9, 2I8)',
      '(Standard) inequalities',
      simple,
      sides.length - simple - nonlinear,
      nonlinear,
    ),
    formatRecords('(1X, A, T35, 2I8)', '(Standard) equalities', 0, 0),
    formatRecords(
      "(1X, A, T35, 2I8, ' [dense', I6, ', sparse', I5, ']')",
      'Matrix inequalities',
      layouts.length - bilinear,
      bilinear,
      layouts.length - sparse,
      sparse,
    ),
    formatRecords("(T52, '[max dimension', I10, ']')", largest),
    '',
  ];
}

/** An option's value as it would be written to set it. */
export function valueText(key: keyof Options, value: Options[keyof Options]): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return OPTIONS.options[key].type === 'real' ? formatES(value as number, 13, 5).trim() : String(value);
}

/** e04zp can read these lines. The comment says who set each option: the user, the solver, or nobody. */
export function optionLines(data: HandleData, options: Options): string[] {
  const keys = (Object.keys(OPTIONS.options) as (keyof Options)[]).filter((key) => key !== 'list');
  const lines = keys.map((key) => {
    const option = OPTIONS.options[key];
    const setter = key in data.chosen ? 'S' : readOption(data.options, option) === undefined ? 'd' : 'U';
    return `     ${option.keyword.padEnd(30)}=${valueText(key, options[key]).padStart(20)}     * ${setter}`;
  });
  return [' Begin of Options', ...lines, ' End of Options', ''];
}
