// One call of the solver: the checks, then a stretch of the run, then the caller's arrays.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto, copyReals } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Box, Reals } from '../../compat/types.js';
import { matrixMultiplierCount, scalarMultiplierCount } from '../../src/sdp/problem.js';
import { dataOf, type HandleData } from '../e04ra/handle.js';
import { EXITS } from './exits.js';
import { FIGURES } from './figures.js';
import { optionsOf } from './options.js';
import { Run, type Progress } from './run.js';
import { engineStart } from './settings.js';

export interface Call {
  readonly handle: unknown;
  readonly nvar: number;
  readonly x: Reals;
  readonly nnzu: number;
  readonly u: Reals;
  readonly nnzuc: number;
  readonly nnzua: number;
  readonly ua: Reals;
  readonly rinfo: Reals;
  readonly stats: Reals;
  /** It is 1 after a call that ended at a monitoring stop, and 0 after any other. */
  readonly inform: Box<number>;
}

function sizeFault(check: Arguments, data: HandleData, call: Call): Outcome | undefined {
  if (check.integer('nvar', call.nvar) !== data.variableCount) {
    return outcome(EXITS.wrongNvar, `nvar = ${call.nvar}, but the problem has ${data.variableCount} variables.`);
  }
  const lengths = [
    ['nnzu', scalarMultiplierCount(data)],
    ['nnzuc', 0],
    ['nnzua', matrixMultiplierCount(data)],
  ] as const;
  for (const [name, length] of lengths) {
    if (check.integer(name, call[name]) === 0 || call[name] === length) continue;
    return outcome(EXITS.wrongLength, `${name} = ${call[name]}, but must be 0${length > 0 ? ` or ${length}` : ''}.`);
  }
  return undefined;
}

function startRun(check: Arguments, data: HandleData, call: Call): Run {
  const read = (name: 'x' | 'u' | 'ua', length: number): Float64Array => {
    check.reals(name, call[name], length);
    return copyReals(call[name], length);
  };
  const options = optionsOf(data.options);
  const start = engineStart(
    data,
    options,
    () => read('x', call.nvar),
    () => ({
      scalar: call.nnzu > 0 ? read('u', call.nnzu) : undefined,
      matrix: call.nnzua > 0 ? read('ua', call.nnzua) : undefined,
    }),
  );
  return new Run(data, options, start);
}

function deliver(call: Call, { result, rinfo, stats }: Progress): void {
  copyInto(call.rinfo, rinfo);
  copyInto(call.stats, stats);
  if (!result) return;
  copyInto(call.x, result.solution.x);
  if (call.nnzu > 0) copyInto(call.u, result.solution.scalar);
  if (call.nnzua > 0) copyInto(call.ua, result.solution.matrix);
}

function proceed(check: Arguments, data: HandleData, call: Call, stopping: boolean): Outcome {
  const run = (data.run ??= startRun(check, data, call));
  let paused = false;
  data.busy = true;
  try {
    const ending = stopping ? 'stopped' : run.advance();
    deliver(call, ending ? run.finish(ending) : run.pause());
    paused = !ending;
    call.inform.value = paused ? 1 : 0;
    return ending ? run.outcome(ending) : SUCCESS;
  } finally {
    data.busy = false;
    if (!paused) {
      run.release();
      data.run = undefined;
    }
  }
}

export function solve(check: Arguments, call: Call): Outcome {
  const data = dataOf(call.handle);
  check.box('inform', call.inform);
  const stopping = data?.run !== undefined && !data.busy && check.integerBox('inform', call.inform) === 0;
  call.inform.value = 0;
  if (!data) return EXITS.notLive;
  const fault = data.busy ? EXITS.busy : sizeFault(check, data, call);
  if (fault) return fault;
  check.realsOut('x', call.x, call.nvar);
  check.realsOut('u', call.u, call.nnzu);
  check.realsOut('ua', call.ua, call.nnzua);
  check.realsOut('rinfo', call.rinfo, FIGURES);
  check.realsOut('stats', call.stats, FIGURES);
  return proceed(check, data, call, stopping);
}
