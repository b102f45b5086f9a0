import type { ExitTable } from '../../compat/exits.js';

export const EXITS = {
  notLive: { ifail: 1, meaning: 'The handle did not come from e04ra, or has been freed.' },
  solving: { ifail: 2, meaning: 'The handle cannot be changed while the solver is running or at a monitoring stop.' },
  badUnit: { ifail: 6, meaning: '`infile` is negative.' },
  noBegin: { ifail: 9, meaning: 'The options file cannot be read, or has no line Begin.' },
  noEnd: { ifail: 10, meaning: 'The options file has no line End.' },
  unknown: { ifail: 11, meaning: 'The option is not known.' },
  noEquals: { ifail: 12, meaning: 'The option has no = before its value.' },
  notNumber: { ifail: 13, meaning: "The value is not a number of the option's type." },
  badInteger: { ifail: 15, meaning: 'The integer is out of range.' },
  badReal: { ifail: 16, meaning: 'The number is out of range.' },
  badWord: { ifail: 17, meaning: 'The value is not one of the choices.' },
} as const satisfies ExitTable;
