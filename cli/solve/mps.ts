import { InputError } from '../command.js';
import type { FileFormat } from './format.js';

export const MPS: FileFormat = {
  name: 'MPS',
  extensions: ['.mps'],
  flags: {},
  recognizes: () => false,
  solve() {
    throw new InputError('MPS files cannot be solved yet.');
  },
};
