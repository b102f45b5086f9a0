import { readMps } from '../../compat/mps/read.js';
import { LineReader } from '../../compat/text.js';
import { OPTIONS_FLAG, type FileFormat } from './format.js';
import { solveContinuous } from './mps-continuous.js';
import { solveInteger } from './mps-integer.js';

export const MPS: FileFormat = {
  name: 'MPS',
  extensions: ['.mps', '.qps'],
  flags: { options: OPTIONS_FLAG, relax: { help: 'MPS: take integer variables as continuous' } },
  recognizes: (start) => /^[ \t]*ROWS[ \t]*$/im.test(start),
  solve(request) {
    const model = readMps(new LineReader(request.text));
    return (model.integers.length > 0 && !request.flags.relax ? solveInteger : solveContinuous)(model, request);
  },
};
