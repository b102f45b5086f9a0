import type { OptionTable } from '../../compat/options/table.js';
import { QP_OPTIONS, type Options, type Problem } from '../e04nf/options.js';

export const OPTIONS: OptionTable<Options, Problem> = { solver: 'h02cb', id: 5, options: QP_OPTIONS };
