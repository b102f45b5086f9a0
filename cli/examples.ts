import { EXAMPLES } from '../routines/examples.generated.js';
import type { Example } from '../routines/examples.js';
import { InputError } from './command.js';
import { named } from './scan/judge.js';

/** The example of a routine, which may go by any of its names or its companions', in any case. */
export function exampleNamed(name: string): Example {
  const wanted = name.toLowerCase();
  const candidates = [wanted, named(wanted)[0]?.routine, wanted.replace(/^(\w{5})[acf]$/, '$1')];
  const found = EXAMPLES.find(({ routine }) => candidates.includes(routine));
  if (found) return found;
  throw new InputError(
    `there is no example for '${name}'. The routines: ${EXAMPLES.map(({ routine }) => routine).join(', ')}.`,
  );
}
