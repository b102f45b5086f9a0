import { copyInto, copyReals } from '../../compat/arrays.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import type { Reals } from '../../compat/types.js';
import { drive, type Functions } from '../e04uc/drive.js';
import { belowLeast, leastWork, span, vectorFault, type Call } from '../e04uf/call.js';
import { EXITS } from '../e04uf/exits.js';
import { prepare } from '../e04uf/prepare.js';
import { answerOf, problemOf, storeJacobian } from '../e04uf/translate.js';
import { OPTIONS } from './options.js';

export interface LeastSquaresCall extends Call {
  readonly m: number;
  readonly ldfj: number;
  readonly y: Reals;
  readonly f: Reals;
  readonly fjac: Reals;
}

export function solve(call: LeastSquaresCall, store: OptionStore, functions: Functions): Outcome {
  const { check, m, n, ldfj, y, f, fjac } = call;
  const options =
    belowLeast(check, 'm', m, 1) ??
    belowLeast(check, 'ldfj', ldfj, m) ??
    prepare(call, store, {
      table: OPTIONS,
      m,
      neededWork: () => leastWork(call) + m * (n + 3),
      ownFault() {
        check.realsOut('f', f, m);
        check.realsOut('fjac', fjac, span(m, ldfj, n));
        return vectorFault(check, 'y', y, m);
      },
    });
  if (typeof options === 'string') return outcome(EXITS.invalid, options);
  return drive(call, options, problemOf(call, copyReals(y, m)), answerOf(f, fjac, m, ldfj, n), functions, (run) => {
    copyInto(f, run.objective.values);
    storeJacobian(run.objective, fjac, ldfj);
  });
}
