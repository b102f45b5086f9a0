import { explain } from '../../compat/exits.js';
import type { About } from '../about.js';
import { OPTIONS } from '../e04sv/options.js';
import { EXITS } from './exits.js';
import { isFault, parseSetting } from './parse.js';

export const ABOUT: About = {
  title: 'Set and read the options in a handle',
  purpose:
    'e04zm sets one option of e04sv, e04zp sets those in a file, and e04zn reads one back. An option is written `name = value`, ' +
    'in any case and with any blanks, and `*` starts a comment. Words may be cut short while only one option fits. ' +
    'Unlike the other solvers, e04sv refuses a value that is out of range. The listing in its log is a valid options file.',
  options: OPTIONS,
  optionFault(text) {
    const parsed = parseSetting(text);
    return isFault(parsed) ? explain(parsed) : undefined;
  },
  exits: EXITS,
  differences: [
    'Unconfirmed: the Toolbox forms; the exit codes 6, 9 and 10 of e04zp; the values of `optype`; and the rule for abbreviations.',
    'e04zp sets nothing if any line of the section is at fault.',
  ],
};
