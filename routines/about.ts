// What the reference says of a routine, beyond its signatures and its example. Each folder's about.ts exports one.
import type { ExitTable } from '../compat/exits.js';
import type { AnyOptionTable } from '../compat/options/table.js';

export interface About {
  /** A few words, for the table of routines. */
  readonly title: string;
  /** The problem that the routine solves. This and the texts below are Markdown. */
  readonly purpose: string;
  /** How it solves it. */
  readonly method?: string;
  /** Its time and memory, and the largest sizes that it takes. */
  readonly limits?: string;
  readonly options?: AnyOptionTable;
  /** Why its setter would refuse an option string, where the setter's rules are not the common ones. */
  readonly optionFault?: (text: string) => string | undefined;
  readonly exits?: ExitTable;
  /** Each signature that no public source confirms, and each way in which the routine departs from NAG's document. */
  readonly differences: readonly string[];
}
