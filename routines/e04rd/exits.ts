import type { ExitTable } from '../../compat/exits.js';

export const EXITS = {
  noRoom: { ifail: 1, meaning: 'A limit is too small. The sizes that the file needs have been returned.' },
  malformed: { ifail: 2, meaning: 'The file is malformed, or cannot be read.' },
  negative: { ifail: 21, meaning: 'An argument is negative.' },
} as const satisfies ExitTable;
