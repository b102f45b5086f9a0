import { InputError } from '../command.js';
import type { FileFormat } from './format.js';

export const SDPA: FileFormat = {
  name: 'SDPA',
  extensions: ['.dat-s'],
  flags: {},
  recognizes: () => false,
  solve() {
    throw new InputError('SDPA files cannot be solved yet.');
  },
};
