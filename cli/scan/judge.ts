// Whether a call can be ported, to what, and what is wrong with it.
import { adviceOn } from './advice.js';
import type { Call } from './calls.js';
import { optionFault } from './options.js';
import SIGNATURES from './signatures.json' with { type: 'json' };
import type { Language } from './source.js';

export type Signature = (typeof SIGNATURES)[number];

export interface Judgement {
  readonly supported: boolean;
  /** The export to call. */
  readonly portTo?: string;
  /** Its TypeScript signature. */
  readonly signature?: string;
  /** For a routine that we lack, the exports that solve the same problem in another dialect. */
  readonly alternatives?: readonly string[];
  /** For a routine that we lack, what to do in its place. */
  readonly advice?: string;
  readonly problems: readonly string[];
}

/** The exports that go by a name, which is in lower case. */
export const named = (name: string): Signature[] =>
  SIGNATURES.filter((one) => [one.name, ...one.aliases].some((other) => other.toLowerCase() === name));
const family = (name: string): Signature[] =>
  SIGNATURES.filter((one) => one.dialect && /\d/.test(name[1]) && one.name.startsWith(name.slice(0, 5)));

/** Fortran's long names are the Toolbox's with nagf_ for nag_, and stand for the F and the A form alike. */
function candidatesOf({ name }: Call): Signature[] {
  if (!name.startsWith('nagf_')) return named(name);
  const [toolbox] = named(name.replace(/^nagf_/, 'nag_').replace(/_old$/, ''));
  return toolbox ? family(toolbox.name).filter(({ dialect }) => dialect === 'Fortran') : [];
}

/** A Toolbox call may add name, value pairs; an fl90 one keywords; and C passes a Fortran routine each string's length. */
function countFits({ name, dialect, parameters }: Signature, args: readonly string[], language: Language): boolean {
  const extra = args.length - requiredCount(parameters);
  if (dialect === 'fl90') return extra >= 0;
  if (parameters.at(-1)?.startsWith('...')) return extra >= 0 && (extra % 2 === 0 || name === 'e04uf');
  if (language === 'C' && dialect !== 'C')
    return extra === 0 || extra === parameters.filter((one) => /: (readonly )?string|<string>/.test(one)).length;
  return extra >= 0 && args.length <= parameters.length;
}

function requiredCount(parameters: readonly string[]): number {
  return parameters.filter((parameter) => !/^(\.\.\.|\w+\?)/.test(parameter)).length;
}

function countFault(signature: Signature, { args }: Call, language: Language): string | undefined {
  if (!args) return 'its argument list is never closed';
  // MATLAB's c{:} is any number of arguments.
  if (countFits(signature, args, language) || args.some((argument) => argument.includes('{:}'))) return undefined;
  const pairs = signature.parameters.at(-1)?.startsWith('...') ? ', and then name, value pairs' : '';
  return `its arguments number ${args.length}, but ${signature.name} takes ${requiredCount(signature.parameters)}${pairs}`;
}

export function judge(call: Call, language: Language): Judgement {
  const candidates = candidatesOf(call);
  const signature = candidates.find((one) => !countFault(one, call, language)) ?? candidates.at(-1);
  if (!signature)
    return {
      supported: false,
      alternatives: family(call.name).map(({ name }) => name),
      advice: adviceOn(call.name),
      problems: [],
    };
  const { name, parameters, returnType } = signature;
  const problems = [countFault(signature, call, language), optionFault(signature, call)].filter(
    (problem) => problem !== undefined,
  );
  return { supported: true, portTo: name, signature: `${name}(${parameters.join(', ')}): ${returnType}`, problems };
}
