import type { OptionTable } from '../../compat/options/table.js';
import { factorOptions, type FactorOptions } from './options/factors.js';
import { methodOptions, type MethodOptions } from './options/method.js';
import { outputOptions, type OutputOptions } from './options/output.js';
import type { Sizes } from './options/ranges.js';

export type Options = MethodOptions & FactorOptions & OutputOptions;

export const OPTIONS: OptionTable<Options, Sizes> = {
  solver: 'e04nq',
  id: 6,
  options: /* @__PURE__ */ (() => ({ ...methodOptions(), ...factorOptions(), ...outputOptions() }))(),
};
