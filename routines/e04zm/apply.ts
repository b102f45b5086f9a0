// Setting and reading the options in a handle.
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import { FileError } from '../../compat/files.js';
import { readSection } from '../../compat/options/apply.js';
import { clearOption, clearOptions, readOption, writeOption } from '../../compat/options/store.js';
import type { LineReader } from '../../compat/text.js';
import type { Box } from '../../compat/types.js';
import { advisoryUnit, readUnit, writeLine } from '../../compat/units.js';
import { dataOf, type HandleData } from '../e04ra/handle.js';
import { valueText } from '../e04sv/heading.js';
import { OPTIONS, optionsOf } from '../e04sv/options.js';
import { EXITS } from './exits.js';
import { findOption, isFault, parseSetting, type Setting } from './parse.js';

const OPTION_TYPES = { integer: 1, real: 2, boolean: 3, choice: 3, phrase: 3 } as const;

function apply(data: HandleData, line: string, setting: 'blank' | 'defaults' | Setting): void {
  if (setting === 'blank') return;
  if (setting === 'defaults') {
    clearOptions(data.options);
    data.chosen = {};
  } else {
    const option = OPTIONS.options[setting.key];
    if (setting.value === undefined) clearOption(data.options, option);
    else writeOption(OPTIONS, data.options, option, setting.value);
    delete data.chosen[setting.key];
  }
  if (readOption(data.options, OPTIONS.options.list)) writeLine(advisoryUnit(), `      ${line.trim()}`);
}

export function setOption(data: HandleData, line: string): Outcome {
  const parsed = parseSetting(line);
  if (isFault(parsed)) return parsed;
  apply(data, line, parsed);
  return SUCCESS;
}

/** Applies the next section, from Begin to End, unless any of its lines is at fault. */
export function readOptions(data: HandleData, reader: LineReader): Outcome {
  const section = readSection(reader);
  if (!section) return EXITS.noBegin;
  if (section.end === undefined) return outcome(EXITS.noEnd, `It stops at line ${reader.lineNumber}.`);
  for (const { text, number } of section.lines) {
    const parsed = parseSetting(text);
    if (isFault(parsed)) return outcome(parsed, `Line ${number}: ${parsed.detail}`);
  }
  for (const { text } of section.lines) setOption(data, text);
  return SUCCESS;
}

export function readOptionsFromUnit(data: HandleData, infile: number): Outcome {
  if (infile < 0) return outcome(EXITS.badUnit, `infile = ${infile}.`);
  let reader: LineReader;
  try {
    reader = readUnit(infile);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return outcome(EXITS.noBegin, `Unit ${infile}: ${error.message}.`);
  }
  return readOptions(data, reader);
}

/** Writes the type, and the one of the three values that has it. */
export function getOption(
  handle: unknown,
  name: string,
  ivalue: Box<number>,
  rvalue: Box<number>,
  cvalue: Box<string>,
  optype: Box<number>,
): Outcome {
  const data = dataOf(handle);
  if (!data) return EXITS.notLive;
  const key = findOption(name);
  if (typeof key !== 'string') return key;
  const value = data.chosen[key] ?? optionsOf(data.options)[key];
  optype.value = OPTION_TYPES[OPTIONS.options[key].type];
  if (typeof value !== 'number') cvalue.value = valueText(key, value).toUpperCase();
  else (optype.value === OPTION_TYPES.integer ? ivalue : rvalue).value = value;
  return SUCCESS;
}
