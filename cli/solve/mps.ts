import type { MpsModel } from '../../compat/mps/model.js';
import { readMps } from '../../compat/mps/read.js';
import { FormatError, LineReader } from '../../compat/text.js';
import { OPTIONS_FLAG, type FileFormat } from './format.js';
import { solveContinuous } from './mps-continuous.js';
import { solveInteger } from './mps-integer.js';

/** Some writers put the quadratic terms after ENDATA. To solve without them would answer another problem. */
function readWhole(text: string): MpsModel {
  const reader = new LineReader(text);
  const model = readMps(reader);
  const end = reader.lineNumber;
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    if (!/^(ROWS|RHS|RANGES|BOUNDS|QUADOBJ|QMATRIX|QSECTION)\b/i.test(line)) continue;
    throw new FormatError('more sections follow this ENDATA, but a file may hold only one problem', end);
  }
  return model;
}

export const MPS: FileFormat = {
  name: 'MPS',
  extensions: ['.mps', '.qps'],
  flags: { options: OPTIONS_FLAG, relax: { help: 'MPS: take integer variables as continuous' } },
  recognizes: (start) => /^[ \t]*ROWS[ \t]*$/im.test(start),
  solve(request) {
    const model = readWhole(request.text);
    return (model.integers.length > 0 && !request.flags.relax ? solveInteger : solveContinuous)(model, request);
  },
};
