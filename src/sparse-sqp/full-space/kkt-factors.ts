// An approximate inverse of K + diag(barrier). An infinite barrier holds its variable still. The unit columns are
// eliminated beforehand, and floors under the pivots make what is left quasi-definite.
import { analyseCholesky, patternSlot, type CholeskyPattern } from '../../sparse/cholesky-pattern.js';
import type { SparseMatrix } from '../../sparse/matrix.js';
import type { Graph } from '../../sparse/minimum-degree.js';
import type { Coupling } from '../hessian/coupling.js';
import { LowRankCorrection } from './low-rank.js';
import type { Program } from './program.js';
import { QuasiDefiniteFactor } from './quasi-definite.js';

/**
 * The least pivots, relative to the typical curvature: of a column of A, of a unit column, and of a row beside its squared
 * length. Larger ones would spoil the matrix, and smaller ones the accuracy of what is eliminated after them.
 */
const LEAST_CURVATURE = 1e-6;
const LEAST_UNIT_CURVATURE = 1e-10;
const LEAST_ROW_PIVOT = 1e-12;

/** The graph of (H A'; A 0), where H is diagonal but for the coupling. */
function graphOf({ rows, columns, start, index }: SparseMatrix, coupling: Coupling | undefined): Graph {
  const lists = Array.from({ length: columns + rows }, (): number[] => []);
  const join = (i: number, j: number): void => {
    lists[i].push(j);
    lists[j].push(i);
  };
  for (let j = 0; j < columns; j++) for (let k = start[j]; k < start[j + 1]; k++) join(j, columns + index[k]);
  coupling?.first.forEach((i, e) => i !== coupling.second[e] && join(i, coupling.second[e]));
  const starts = new Int32Array(lists.length + 1);
  const neighbours: number[] = [];
  lists.forEach((list, i) => {
    for (const j of coupling ? new Set(list) : list) neighbours.push(j);
    starts[i + 1] = neighbours.length;
  });
  return { starts, neighbours: new Int32Array(neighbours) };
}

/** The pattern of the factors, unless it would have more than `limit` entries. */
export function analyseKkt(
  matrix: SparseMatrix,
  coupling: Coupling | undefined,
  limit: number,
): CholeskyPattern | undefined {
  return analyseCholesky(graphOf(matrix, coupling), limit);
}

export class KktFactors {
  /** [variables]: set before `factor`. */
  readonly barrier: Float64Array;
  private readonly sparse: QuasiDefiniteFactor;
  private readonly updates: LowRankCorrection;
  /** Where each entry of A goes among the values of the factor. */
  private readonly slots: Int32Array;
  /** The element of a point that each step of the elimination is for. */
  private readonly sources: Int32Array;
  /** For each unit column: the step for its row, and the inverse of its pivot. */
  private readonly unitPlaces: Int32Array;
  private readonly unitPivots: Float64Array;

  /** `capacity` is the most terms of low rank. The caller must `release` it. */
  constructor(
    private readonly program: Program,
    private readonly pattern: CholeskyPattern,
    capacity: number,
  ) {
    const { columns, start, index } = program.matrix;
    this.barrier = new Float64Array(program.variables);
    this.sources = pattern.order.map((vertex) => (vertex < columns ? vertex : program.variables + vertex - columns));
    this.unitPlaces = program.unitRow.map((i) => pattern.rank[columns + i]);
    this.unitPivots = new Float64Array(program.unitRow.length);
    this.slots = new Int32Array(start[columns]);
    for (let j = 0; j < columns; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) this.slots[k] = patternSlot(pattern, j, columns + index[k]);
    }
    this.sparse = new QuasiDefiniteFactor(pattern);
    this.updates = new LowRankCorrection(this.sparse, capacity);
  }

  /** The nonzeros of the sparse factor. */
  get length(): number {
    return this.sparse.values.length;
  }

  release(): void {
    this.updates.release();
  }

  /** `typical` is the curvature against which the least pivots are measured. */
  factor(typical: number): void {
    const { structure } = this.program.terms.hessian;
    this.sparse.values.fill(0);
    this.sparse.floors.fill(0);
    this.loadColumns(structure.diagonal, typical);
    if (structure.coupling?.empty === false) this.loadCoupling(structure.coupling);
    this.loadUnitColumns(typical);
    this.sparse.factor();
    this.updates.prepare(structure, this.barrier);
  }

  /** `right` must be zero for the variables that are held, and so is `result`. */
  solve(right: Float64Array, result: Float64Array): void {
    const { vector } = this.updates;
    gather(right, this.sources, vector);
    this.eliminateUnitColumns(right, vector);
    this.sparse.solveLower(vector);
    this.updates.apply();
    this.sparse.solveUpper(vector);
    scatter(vector, this.sources, result);
    this.recoverUnitColumns(right, result);
  }

  private loadColumns(diagonal: Float64Array, typical: number): void {
    const { barrier, slots } = this;
    const { columns, start, index, value } = this.program.matrix;
    const { rank } = this.pattern;
    const { values, floors } = this.sparse;
    for (let j = 0; j < columns; j++) {
      const held = barrier[j] === Infinity;
      const curvature = held ? typical : barrier[j] + (j < diagonal.length ? diagonal[j] : 0);
      const share = LEAST_ROW_PIVOT / Math.max(curvature, typical);
      values[rank[j]] = floors[rank[j]] = Math.max(curvature, LEAST_CURVATURE * typical);
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (!held) values[slots[k]] = value[k];
        floors[rank[columns + index[k]]] -= share * value[k] * value[k];
      }
    }
  }

  private loadCoupling({ first, second, value }: Coupling): void {
    const { barrier, pattern } = this;
    const { values } = this.sparse;
    for (let e = 0; e < value.length; e++) {
      if (value[e] === 0 || barrier[first[e]] === Infinity || barrier[second[e]] === Infinity) continue;
      values[patternSlot(pattern, first[e], second[e])] += value[e];
    }
  }

  private loadUnitColumns(typical: number): void {
    const { barrier, unitPivots, unitPlaces } = this;
    const { values, floors } = this.sparse;
    const { columns } = this.program.matrix;
    for (let k = 0; k < unitPivots.length; k++) {
      unitPivots[k] = 1 / Math.max(barrier[columns + k], LEAST_UNIT_CURVATURE * typical);
      values[unitPlaces[k]] -= unitPivots[k];
      // An empty row needs a floor too.
      floors[unitPlaces[k]] ||= -LEAST_ROW_PIVOT / typical;
    }
  }

  private eliminateUnitColumns(right: Float64Array, vector: Float64Array): void {
    const { unitPivots, unitPlaces } = this;
    const { unitSign, matrix } = this.program;
    const { columns } = matrix;
    for (let k = 0; k < unitPlaces.length; k++)
      vector[unitPlaces[k]] -= unitSign[k] * unitPivots[k] * right[columns + k];
  }

  private recoverUnitColumns(right: Float64Array, result: Float64Array): void {
    const { unitPivots } = this;
    const { variables, unitRow, unitSign, matrix } = this.program;
    const { columns } = matrix;
    for (let k = 0; k < unitRow.length; k++) {
      result[columns + k] = unitPivots[k] * (right[columns + k] - unitSign[k] * result[variables + unitRow[k]]);
    }
  }
}

function gather(from: Float64Array, places: Int32Array, to: Float64Array): void {
  for (let k = 0; k < places.length; k++) to[k] = from[places[k]];
}

function scatter(from: Float64Array, places: Int32Array, to: Float64Array): void {
  for (let k = 0; k < places.length; k++) to[places[k]] = from[k];
}
