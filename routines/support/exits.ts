import type { ExitTable } from '../../compat/exits.js';

export const EXITS = {
  unknownName: { ifail: 1, meaning: 'e04wbf does not know the name of the routine.' },
  shortArray: { ifail: 2, meaning: 'A length given to e04wbf is too small.' },
  badMode: { ifail: 1, code: 'NE_INT', meaning: 'The mode of x04acf must be 0, 1 or 2.' },
  read: { ifail: 2, code: 'NE_NOT_READ_FILE', meaning: 'x04acf cannot open the file for reading.' },
  write: { ifail: 3, code: 'NE_NOT_WRITE_FILE', meaning: 'x04acf cannot open the file for writing.' },
  append: { ifail: 4, code: 'NE_NOT_APPEND_FILE', meaning: 'x04acf cannot open the file for appending.' },
  close: { ifail: 1, meaning: 'x04adf cannot close the file.' },
} as const satisfies ExitTable;
