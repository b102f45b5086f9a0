// The constraints that the three documents put on their arguments. Each check returns a sentence on the first that
// is broken, in the caller's own names for them.
import { checkBounds, checkColumns, checkFinite, type Spelling } from '../../compat/sparse/checks.js';
import { startLength, type Model, type Sizes, type Start } from './model.js';

export interface ArgumentNames {
  readonly sizes: Readonly<Record<keyof Sizes, string>>;
  readonly values: Spelling;
  readonly rows: Spelling;
  readonly starts: Spelling;
  readonly lower: Spelling;
  readonly upper: Spelling;
  readonly x: Spelling;
  readonly states: Spelling;
  readonly multipliers: Spelling;
}

/** Spells the elements of the array `name`, from its element `offset` on. */
export function elementOf(name: string, offset: number = 0): Spelling {
  return (k) => `${name}[${offset + k}]`;
}

/** `lowestRow` is the least value of `objectiveRow`: -1 where a dummy row may be declared. */
export function sizeFault(sizes: Sizes, names: ArgumentNames['sizes'], lowestRow: number): string | undefined {
  const { n, m, nonlinearRows, objectiveRow } = sizes;
  const outside = (key: keyof Sizes, least: number, most: number, when: string = ''): string | undefined => {
    if (sizes[key] >= least && sizes[key] <= most) return undefined;
    const range = most === Infinity ? `at least ${least}` : least === most ? least : `from ${least} to ${most}`;
    return `${names[key]} = ${sizes[key]}, but must be ${range}${when}.`;
  };
  const givenRows = ` when ${names.nonlinearRows} = ${nonlinearRows}`;
  return (
    outside('n', 1, Infinity) ??
    outside('m', 1, Infinity) ??
    outside('nonlinearRows', 0, m) ??
    outside('objectiveVariables', 0, n) ??
    outside('jacobianVariables', Math.min(1, nonlinearRows), nonlinearRows > 0 ? n : 0, givenRows) ??
    outside('objectiveRow', lowestRow, m) ??
    (objectiveRow !== 0 && Math.abs(objectiveRow) <= nonlinearRows
      ? `${names.objectiveRow} = ${objectiveRow}, but the free row cannot be a nonlinear one${givenRows}.`
      : undefined) ??
    outside('count', 1, n * m)
  );
}

/** The elements of the Jacobian may hold anything, but must lead their columns. */
function elementFault(model: Model, names: ArgumentNames): string | undefined {
  const { values, rows, starts, nonlinearRows } = model;
  for (let j = 0; j < model.n; j++) {
    const [first, height] = [starts[j] - 1, j < model.jacobianVariables ? nonlinearRows : 0];
    for (let k = first; k < starts[j + 1] - 1; k++) {
      if (rows[k] > height) {
        if (!Number.isFinite(values[k])) return `${names.values(k)} = ${values[k]}, but must be finite.`;
      } else if (k > first && rows[k - 1] > height) {
        return `${names.rows(k)} = ${rows[k]} is a nonlinear row, so it must come before the linear rows of column ${j + 1}.`;
      }
    }
  }
  return undefined;
}

export function matrixFault(model: Model, names: ArgumentNames): string | undefined {
  return checkColumns(model, names)?.message ?? elementFault(model, names);
}

export function boundFault(model: Model, infinity: number, names: ArgumentNames): string | undefined {
  const complaint = checkBounds({ ...model, infinity }, names)?.message;
  if (complaint) return complaint[0].toUpperCase() + complaint.slice(1);
  const { n, lower, upper, objectiveRow } = model;
  const j = n + Math.abs(objectiveRow) - 1;
  if (objectiveRow === 0 || (lower[j] <= -infinity && upper[j] >= infinity)) return undefined;
  return (
    `${names.sizes.objectiveRow} = ${objectiveRow} makes row ${j - n + 1} free, so its bounds must be infinite, ` +
    `but ${names.lower(j)} = ${lower[j]} and ${names.upper(j)} = ${upper[j]}.`
  );
}

export function startFault(sizes: Sizes, start: Start, names: ArgumentNames): string | undefined {
  const length = startLength(sizes, start.warm);
  const [highest, kind] = start.warm ? [3, 'warm'] : [5, 'cold'];
  for (let j = 0; j < length; j++) {
    const state = start.states[j];
    if (state >= 0 && state <= highest) continue;
    return `${names.states(j)} = ${state}, but must be from 0 to ${highest} for a ${kind} start.`;
  }
  return (
    checkFinite(start.x, length, names.x) ?? checkFinite(start.multipliers, sizes.nonlinearRows, names.multipliers)
  )?.message;
}

/** All the checks of the arrays, for the routines that have one exit for them. */
export function dataFault(model: Model, start: Start, infinity: number, names: ArgumentNames): string | undefined {
  return matrixFault(model, names) ?? boundFault(model, infinity, names) ?? startFault(model, start, names);
}

/** A name count must say that there are no names, or that every variable and row has one. */
export function nameCountFault({ n, m }: Sizes, count: number): string | undefined {
  return count === 1 || count === n + m ? undefined : `nname = ${count}, but must be 1 or n + m = ${n + m}.`;
}
