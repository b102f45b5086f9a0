import { readMps } from '../../compat/mps/read.js';
import { LineReader } from '../../compat/text.js';
import { OPTIONS_FLAG, type FileFormat } from './format.js';
import { solveContinuous } from './mps-continuous.js';
import { InputError } from '../command.js';

export const MPS: FileFormat = {
  name: 'MPS',
  extensions: ['.mps', '.qps'],
  flags: { options: OPTIONS_FLAG, relax: { help: 'MPS: take integer variables as continuous' } },
  recognizes: (start) => /^[ \t]*ROWS[ \t]*$/im.test(start),
  solve(request) {
    const model = readMps(new LineReader(request.text));
    if (model.integers.length > 0 && !request.flags.relax)
      throw new InputError('Integer variables cannot be solved for: --relax takes them as continuous.');
    return solveContinuous(model, request);
  },
};
