import type { NlpOptions } from '../settings.js';
import { derivativeOptions } from './derivative.js';
import type { Rows } from './kinds.js';
import { methodOptions } from './method.js';
import { subproblemOptions } from './subproblem.js';

/** The options of all three routines, with the defaults that the two NAG documents give. They take slots 0 to 59. */
export function commonOptions(): Rows<keyof NlpOptions> {
  return { ...methodOptions(), ...derivativeOptions(), ...subproblemOptions() };
}
