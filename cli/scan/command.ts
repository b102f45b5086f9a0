import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withFiles } from '../../compat/files.js';
import { InputError, STATUS, naming, print, readInput, type Command } from '../command.js';
import { findCalls } from './calls.js';
import { judge, type Judgement } from './judge.js';
import { languageOf, languageOfName, sourceOf } from './source.js';

export interface Finding extends Judgement {
  readonly routine: string;
  readonly file: string;
  readonly line: number;
  readonly language: string;
  readonly arguments: number | undefined;
}

/** A folder gives the sources under it, but for hidden folders and links. A file stands for itself, whatever its name. */
function sourcesAt(path: string): string[] {
  const entries = naming(path, () =>
    withFiles('read', path, () =>
      statSync(path).isDirectory() ? readdirSync(path, { withFileTypes: true }) : undefined,
    ),
  );
  if (!entries) return [path];
  return entries
    .filter((entry) =>
      entry.isDirectory() ? !/^\.|^node_modules$/.test(entry.name) : entry.isFile() && languageOfName(entry.name),
    )
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(sourcesAt);
}

export function scanText(file: string, text: string): Finding[] {
  const language = languageOf(file, text);
  if (!language) throw new InputError(`${file}: this does not look like Fortran, C or MATLAB.`);
  return findCalls(sourceOf(text, language), language).flatMap((call) => {
    const judgement = judge(call, language);
    // A name of the program's own may look like a library's.
    if (call.isLocal && !judgement.supported) return [];
    return { routine: call.name, file, line: call.line, language, arguments: call.args?.length, ...judgement };
  });
}

function heading({ routine, supported, portTo, signature, alternatives = [], advice }: Finding): string[] {
  if (supported)
    return [`${routine}: available${portTo?.toLowerCase() === routine ? '' : ` as ${portTo}`}`, `  ${signature}`];
  const instead = alternatives.length > 0 ? `see ${alternatives.join(', ')}` : advice;
  return [`${routine}: NOT AVAILABLE${instead ? `; ${instead}` : ''}`];
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function report(findings: readonly Finding[], files: number): string {
  const routines = [...new Set(findings.map(({ routine }) => routine))]
    .sort()
    .map((name) => findings.filter(({ routine }) => routine === name));
  const sections = routines.flatMap((calls) => [
    ...heading(calls[0]),
    ...calls.map(
      ({ file, line, problems }) =>
        `  ${file}:${line}${problems.length > 0 ? `: PROBLEM: ${problems.join('; ')}` : ''}`,
    ),
    '',
  ]);
  const missing = routines.filter(([first]) => !first.supported).length;
  const faulty = findings.filter(({ problems }) => problems.length > 0).length;
  const total = `${counted(findings.length, 'call')} of ${counted(routines.length, 'routine')} in ${counted(files, 'file')}`;
  return [
    ...sections,
    `${total}: ${counted(missing, 'routine')} not available, ${counted(faulty, 'call')} with problems.`,
  ].join('\n');
}

export const scan: Command = {
  operands: 'PATH...',
  summary: 'List the NAG and SNOPT calls in Fortran, C and MATLAB sources.',
  details: 'A routine that is not available, a wrong number of arguments or a bad option string gives exit status 1.',
  flags: { json: { help: 'print an array of { routine, file, line, supported, signature, problems }' } },
  run(paths, flags) {
    if (paths.length === 0) throw new InputError('scan needs a file or a folder.');
    const files = [...new Set(paths.flatMap(sourcesAt))];
    const findings = files.flatMap((file) => readInput(file, (text) => scanText(file, text)));
    print(flags.json ? JSON.stringify(findings, null, 2) : report(findings, files.length));
    return findings.every(({ supported, problems }) => supported && problems.length === 0)
      ? STATUS.success
      : STATUS.failure;
  },
};
