// Initializing the save arrays.
import { Arguments } from '../../compat/arguments.js';
import { SUCCESS, callFortran, callToolbox, outcome, type Outcome } from '../../compat/exits.js';
import { OPTION_SPACE, initializeStore } from '../../compat/options/store.js';
import { DENSE_SAVE, SPARSE_SAVE, savedOptions, type SaveLengths } from '../../compat/save-arrays.js';
import { quoted } from '../../compat/text.js';
import { outputs, type Outputs } from '../../compat/toolbox.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { EXITS } from './exits.js';

interface Solver {
  readonly name: string;
  readonly longName: string;
  readonly cwsav: number;
  readonly lengths: SaveLengths;
}

const SOLVERS: readonly Solver[] = [
  { name: 'e04uf', longName: 'nlp1_rcomm', cwsav: 5, lengths: DENSE_SAVE },
  { name: 'e04dg', longName: 'uncon_conjgrd_comp', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04uc', longName: 'nlp1_solve', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04us', longName: 'lsq_gencon_deriv', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04nf', longName: 'qp_dense_solve', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04mf', longName: 'lp_solve', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04nc', longName: 'lsq_lincon_solve', cwsav: 1, lengths: DENSE_SAVE },
  { name: 'e04ug', longName: 'nlp1_sparse_solve', cwsav: 1, lengths: SPARSE_SAVE },
  { name: 'e04nk', longName: 'qpconvex1_sparse_solve', cwsav: 1, lengths: { lwsav: 20, iwsav: 380, rwsav: 285 } },
  { name: 'e04xa', longName: 'estimate_deriv', cwsav: 1, lengths: { lwsav: 1, iwsav: 1, rwsav: 1 } },
];

function solverNamed(text: string): Solver | undefined {
  const given = text.trim().toLowerCase();
  const short = given.length === 6 && 'af'.includes(given[5]) ? given.slice(0, 5) : given;
  return (
    SOLVERS.find(({ name }) => name === short) ??
    SOLVERS.find(({ longName }) => longName === given.replace(/^(nagf?_)?opt_/, ''))
  );
}

const unknownName = (name: string): Outcome => outcome(EXITS.unknownName, `It is ${quoted(name)}.`);

/**
 * Prepares save arrays for a solver, its option setter and its options reader. Every option is then at its default.
 *
 * @param rname - In: the solver, by its short name (`'e04ufa'`) or its long one.
 * @param cwsav - Out [lcwsav]: the character array.
 * @param lcwsav - In: its length. Requires at least 5 for e04uf, else 1.
 * @param lwsav - Out [llwsav]: the logical array.
 * @param llwsav - In: its length. Requires at least 20 for e04ug, 1 for e04xa, else 120.
 * @param iwsav - Out [liwsav]: the integer array.
 * @param liwsav - In: its length. Requires at least 550 for e04ug, 1 for e04xa, else 610.
 * @param rwsav - Out [lrwsav]: the real array.
 * @param lrwsav - In: its length. Requires at least 550 for e04ug, 1 for e04xa, else 475.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04wbf(
  rname: string,
  cwsav: string[],
  lcwsav: number,
  lwsav: Logicals,
  llwsav: number,
  iwsav: Integers,
  liwsav: number,
  rwsav: Reals,
  lrwsav: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04wbf');
  callFortran(check, ifail, () => {
    const solver = solverNamed(check.string('rname', rname));
    if (!solver) return unknownName(rname);
    const { lengths } = solver;
    const short = (name: string, given: number, least: number): Outcome | undefined =>
      check.integer(name, given) < least
        ? outcome(EXITS.shortArray, `${name} = ${given}, and ${solver.name} needs ${least}.`)
        : undefined;
    const fault =
      short('lcwsav', lcwsav, solver.cwsav) ??
      short('llwsav', llwsav, lengths.lwsav) ??
      short('liwsav', liwsav, lengths.iwsav) ??
      short('lrwsav', lrwsav, lengths.rwsav);
    if (fault) return fault;
    check.array('cwsav', cwsav, lcwsav);
    const store = savedOptions(check, { lwsav: llwsav, iwsav: liwsav, rwsav: lrwsav }, lwsav, iwsav, rwsav);
    cwsav.fill('', 0, solver.cwsav);
    (lwsav as number[]).fill(0, 0, lengths.lwsav);
    iwsav.fill(0, 0, lengths.iwsav);
    rwsav.fill(0, 0, lengths.rwsav);
    if (lengths.iwsav >= OPTION_SPACE) initializeStore(store);
    return SUCCESS;
  });
}

const OUTPUTS = ['cwsav', 'lwsav', 'iwsav', 'rwsav', 'ifail'] as const;

/** What {@link e04wb} returns. */
export type E04wbOutputs = Outputs<
  [cwsav: string[], lwsav: Uint8Array, iwsav: Int32Array, rwsav: Float64Array, ifail: number],
  typeof OUTPUTS
>;

/**
 * Makes save arrays for a solver and its option setter, with every option at its default.
 *
 * @param routine - In: the solver, by its short name (`'e04dg'`) or its long one.
 * @returns The four save arrays, and `ifail`: 1 if the name is not known, and the arrays are then empty.
 */
export function e04wb(routine: string): E04wbOutputs {
  const check = new Arguments('e04wb');
  const solver = solverNamed(check.string('routine', routine));
  const lengths = solver?.lengths ?? { lwsav: 0, iwsav: 0, rwsav: 0 };
  const [integers, reals] = [new Int32Array(lengths.iwsav), new Float64Array(lengths.rwsav)];
  if (lengths.iwsav >= OPTION_SPACE) initializeStore({ integers, reals });
  const ifail = callToolbox(check, () => (solver ? SUCCESS : unknownName(routine)));
  return outputs(OUTPUTS, [
    new Array<string>(solver?.cwsav ?? 0).fill(''),
    new Uint8Array(lengths.lwsav),
    integers,
    reals,
    ifail,
  ]);
}
