// The flags of `solve` for a Matrix Market file. The routines themselves check the ranges of the numbers.
import { parseNumber, quoted } from '../../compat/text.js';
import type { Method } from '../../routines/f11/iterate.js';
import type { Splitting } from '../../routines/f11js/solve.js';
import { InputError, type Flag, type Flags } from '../command.js';

export const HERMITIAN_FLAGS: Readonly<Record<string, Flag>> = {
  rhs: { value: 'FILE', help: 'Matrix Market: the right-hand side (default: A times a vector of ones)' },
  method: { value: 'NAME', help: 'Matrix Market: cg or symmlq (default: cg, then symmlq if A is indefinite)' },
  precon: {
    value: 'NAME',
    help: 'Matrix Market: ic (incomplete Cholesky), ssor, jacobi or none (default: ic if it suits)',
  },
  tol: { value: 'X', help: 'Matrix Market: the backward error to reach (default: 1e-12)' },
  maxitn: { value: 'N', help: 'Matrix Market: the most iterations (default: 10000, or 10 n if that is more)' },
  omega: { value: 'X', help: 'ssor: the relaxation factor (default: 1)' },
  lfill: { value: 'N', help: 'ic: the highest level of fill (default: 0)' },
  dtol: { value: 'X', help: 'ic: drop fill by size instead of level; 0 drops none' },
  dscale: { value: 'X', help: 'ic: multiply the diagonal by 1 + X first (default: 0)' },
  pstrat: { value: 'NAME', help: 'ic: the pivoting, markowitz (the default) or none' },
  mic: { help: 'ic: modify the factor to keep row sums' },
};

/** The preconditioner that each of its own flags belongs to. */
const OWNERS = { omega: 'ssor', lfill: 'ic', dtol: 'ic', dscale: 'ic', pstrat: 'ic', mic: 'ic' };

export interface HermitianSettings {
  /** Undefined leaves the choice to the command. */
  readonly method: Method | undefined;
  readonly precon: Splitting | 'ic';
  /** Whether no flag speaks of the preconditioner, so that the command may change it. */
  readonly automatic: boolean;
  readonly tol: number;
  readonly maxitn: number | undefined;
  readonly omega: number;
  readonly lfill: number;
  readonly dtol: number;
  readonly dscale: number;
  readonly pstrat: 'markowitz' | 'none';
  readonly mic: boolean;
}

/** One of `words`, in any case, or the start of just one: so the routines' own letters will do. */
function word<Word extends string>(flags: Flags, name: string, words: readonly Word[]): Word | undefined {
  if (flags[name] === undefined) return undefined;
  const given = String(flags[name]);
  const matches = words.filter((candidate) => candidate.startsWith(given.toLowerCase()));
  if (matches.length === 1) return matches[0];
  throw new InputError(`--${name} is ${quoted(given)}, and must be one of ${words.join(', ')}.`);
}

function number(flags: Flags, name: string, kind: 'number' | 'whole number'): number | undefined {
  if (flags[name] === undefined) return undefined;
  const given = String(flags[name]);
  const value = parseNumber(given);
  if (kind === 'number' ? Number.isFinite(value) : Number.isInteger(value)) return value;
  throw new InputError(`--${name} is ${quoted(given)}, and must be a ${kind}.`);
}

export function hermitianSettings(flags: Flags): HermitianSettings {
  const precon = word(flags, 'precon', ['ic', 'ssor', 'jacobi', 'none']) ?? 'ic';
  for (const [name, owner] of Object.entries(OWNERS)) {
    if (name in flags && owner !== precon) throw new InputError(`--${name} applies only with --precon ${owner}.`);
  }
  const dtol = number(flags, 'dtol', 'number');
  const lfill = number(flags, 'lfill', 'whole number') ?? (dtol === undefined ? 0 : -1);
  if (dtol !== undefined && lfill >= 0) throw new InputError('--lfill and --dtol both limit the fill; give one.');
  return {
    method: word(flags, 'method', ['cg', 'symmlq']),
    precon,
    automatic: !['precon', ...Object.keys(OWNERS)].some((name) => name in flags),
    tol: number(flags, 'tol', 'number') ?? 1e-12,
    maxitn: number(flags, 'maxitn', 'whole number'),
    omega: number(flags, 'omega', 'number') ?? 1,
    lfill,
    dtol: dtol ?? 0,
    dscale: number(flags, 'dscale', 'number') ?? 0,
    pstrat: word(flags, 'pstrat', ['markowitz', 'none']) ?? 'markowitz',
    mic: flags.mic === true,
  };
}
