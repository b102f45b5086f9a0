import { InputError } from '../command.js';
import type { FileFormat } from './format.js';

export const MATRIX_MARKET: FileFormat = {
  name: 'Matrix Market',
  extensions: ['.mtx'],
  flags: {},
  recognizes: () => false,
  solve() {
    throw new InputError('Matrix Market files cannot be solved yet.');
  },
};
