import { copyInto } from '../../compat/arrays.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import type { Reals } from '../../compat/types.js';
import { leastWork, type Call } from '../e04uf/call.js';
import { EXITS } from '../e04uf/exits.js';
import { OPTIONS } from '../e04uf/options.js';
import { prepare } from '../e04uf/prepare.js';
import { answerOf, problemOf } from '../e04uf/translate.js';
import { drive, type Functions } from './drive.js';

export function solve(call: Call & { readonly objgrd: Reals }, store: OptionStore, functions: Functions): Outcome {
  const { check, n, objgrd } = call;
  const options = prepare(call, store, {
    table: OPTIONS,
    neededWork: () => leastWork(call),
    ownFault: () => void check.realsOut('objgrd', objgrd, n),
  });
  if (typeof options === 'string') return outcome(EXITS.invalid, options);
  const objective = answerOf(new Float64Array(1), objgrd, 1, 1, n);
  return drive(call, options, problemOf(call), objective, functions, (run) => copyInto(objgrd, run.gradient));
}
