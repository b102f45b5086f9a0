// The iterate of each major iteration, as the digits JFDX.. of Major Print Level ask for it.
import { formatES, formatI } from '../../compat/format/numbers.js';
import { BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import type { MajorIteration } from '../../src/sparse-sqp/observer.js';
import type { SparseNlpPoint } from '../../src/sparse-sqp/types.js';
import { forEachJacobianElement, nonlinearVariables, type Model } from '../sparse-nlp/model.js';

const PLACES = { variables: 100, multipliers: 1000, constraints: 10_000, jacobian: 100_000 };
const PER_LINE = 5;

function wrapped(cells: readonly string[]): string[] {
  const line = (_: unknown, k: number): string => cells.slice(PER_LINE * k, PER_LINE * (k + 1)).join('');
  return Array.from({ length: Math.ceil(cells.length / PER_LINE) }, line);
}

function vectorLines(title: string, values: Float64Array): string[] {
  return values.length > 0 ? ['', ` ${title}`, ...wrapped(Array.from(values, (value) => formatES(value, 16, 7)))] : [];
}

/** For each column: its number, the variable's value and state, and then pairs of a row and an element. */
function jacobianLines(model: Model, { x, states }: SparseNlpPoint, values: Float64Array): string[] {
  const columns = Array.from({ length: model.jacobianVariables }, (): string[] => []);
  forEachJacobianElement(model, (k, i, j) => columns[j].push(formatI(i + 1, 6) + formatES(values[k], 13, 5)));
  const lines = columns.flatMap((cells, j) => {
    const state = states[j] === BASIC ? 'BS' : states[j] === SUPERBASIC ? 'SBS' : 'NB';
    const head = `${formatI(j + 1, 6)}${formatES(x[j], 14, 6)} ${state.padEnd(3)}`;
    const [first = '', ...rest] = wrapped(cells);
    return [(head + first).trimEnd(), ...rest.map((line) => ' '.repeat(head.length) + line)];
  });
  return lines.length > 0 ? ['', ' Jacobian', ...lines] : [];
}

export function iterateLines(model: Model, level: number, iteration: MajorIteration): string[] {
  if (level < PLACES.variables) return [];
  const shown = (item: keyof typeof PLACES): boolean => Math.floor(level / PLACES[item]) % 10 > 0;
  const point = iteration.snapshot();
  const rows = (vector: Float64Array): Float64Array => vector.subarray(model.n, model.n + model.nonlinearRows);
  return [
    ...(shown('variables') ? vectorLines('Nonlinear variables', point.x.subarray(0, nonlinearVariables(model))) : []),
    ...(shown('multipliers') ? vectorLines('Multipliers of the nonlinear rows', rows(point.multipliers)) : []),
    ...(shown('constraints') ? vectorLines('Values of the nonlinear rows', rows(point.x)) : []),
    ...(shown('jacobian') ? jacobianLines(model, point, iteration.matrixValues()) : []),
  ];
}
