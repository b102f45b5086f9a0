import { explain } from '../../compat/exits.js';
import { Arguments } from '../../compat/arguments.js';
import { readSdpa, type SdpaModel } from '../../compat/sdpa/read.js';
import { FormatError, LineReader } from '../../compat/text.js';
import { ref } from '../../compat/types.js';
import { dataOf, type HandleData } from '../../routines/e04ra/handle.js';
import type { Handle } from '../../routines/e04ra/types.js';
import { FIGURES } from '../../routines/e04sv/figures.js';
import { solve } from '../../routines/e04sv/solve.js';
import { readOptions } from '../../routines/e04zm/apply.js';
import { e04ra, e04re, e04rn, e04rz, e04zm } from '../../routines/index.js';
import { readInput } from '../command.js';
import { OPTIONS_FLAG, type FileFormat, type SolveReport, type SolveRequest } from './format.js';

const SUBOPTIMAL = 50;

function define(
  { cvec, blksizea, nnza, irowa, icola, a }: SdpaModel,
  { flags, progress }: SolveRequest,
): Handle | null {
  const { handle } = e04ra(cvec.length);
  e04re(handle, cvec);
  e04rn(
    handle,
    blksizea.reduce((sum, size) => sum + size),
    nnza,
    irowa,
    icola,
    a,
    blksizea,
  );
  e04zm(handle, 'Print Level = 0');
  if (progress) e04zm(handle, 'Monitor Frequency = 1');
  if (typeof flags.options !== 'string') return handle;
  return readInput(flags.options, (text) => {
    const result = readOptions(dataOf(handle) as HandleData, new LineReader(text));
    if (result.ifail !== 0) throw new FormatError(explain(result));
    return handle;
  });
}

function solveModel(model: SdpaModel, request: SolveRequest): SolveReport {
  const started = performance.now();
  const handle = define(model, request);
  const nvar = model.cvec.length;
  const [x, rinfo, stats] = [nvar, FIGURES, FIGURES].map((length) => new Float64Array(length));
  const call = { handle, nvar, x, nnzu: 0, u: [], nnzuc: 0, nnzua: 0, ua: [], rinfo, stats, inform: ref(0) };
  const check = new Arguments('e04sv');
  let result = solve(check, call);
  for (; call.inform.value === 1; result = solve(check, call)) {
    request.progress?.(
      () => `iteration ${stats[0]}, objective ${rinfo[0].toPrecision(8)}, gap ${rinfo[6].toExponential(1)}`,
    );
  }
  e04rz(handle);
  const [objective, optimality, feasibility, complementarity] = rinfo;
  return {
    routine: check.routine,
    ifail: result.ifail,
    solved: result.ifail === 0 || result.ifail === SUBOPTIMAL,
    message: result.ifail === 0 ? undefined : explain(result),
    iterations: stats[0],
    seconds: (performance.now() - started) / 1000,
    figures: { objective, optimality, feasibility, complementarity, newtonSteps: stats[1] },
    x: Array.from(x),
  };
}

export const SDPA: FileFormat = {
  name: 'SDPA',
  extensions: ['.dat-s'],
  flags: { options: OPTIONS_FLAG },
  recognizes(start) {
    const lines = start.split(/[\r\n]+/).filter((line) => /^\s*[^\s"*]/.test(line));
    return lines.length > 2 && lines.slice(0, 2).every((line) => /^\s*\+?\d+\s*(?:[^\s\d.+-]|$)/.test(line));
  },
  solve: (request) => solveModel(readSdpa(new LineReader(request.text)), request),
};
