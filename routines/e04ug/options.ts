import type { OptionTable } from '../../compat/options/table.js';
import { commonOptions } from '../sparse-nlp/options/common.js';
import { integer } from '../sparse-nlp/options/kinds.js';
import type { NlpOptions, OptionContext } from '../sparse-nlp/settings.js';

export interface E04ugOptions extends NlpOptions {
  readonly monitoringFile: number;
}

function table(): OptionTable<E04ugOptions, OptionContext> {
  return {
    solver: 'e04ug',
    id: 7,
    options: {
      ...commonOptions(),
      monitoringFile: {
        slot: 60,
        keyword: 'Monitoring File',
        ...integer(-1),
        default: -1,
        meaning: 'A unit for the long forms of the logs and of the solution, and for statistics; -1 for none.',
      },
    },
  };
}

export const OPTIONS = /* @__PURE__ */ table();
