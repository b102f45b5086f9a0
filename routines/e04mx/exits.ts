import type { ExitTable } from '../../compat/exits.js';

export const EXITS = {
  freeFormat: {
    ifail: 1,
    meaning: 'The file was read, but as free format, for it does not keep to the fixed columns.',
  },
  noRoom: { ifail: 2, meaning: 'A limit is too small. The sizes that the file needs have been returned.' },
  malformed: { ifail: 3, meaning: 'The file is malformed.' },
  badArgument: { ifail: 36, meaning: 'An argument has a value that it may not have.' },
} as const satisfies ExitTable;
