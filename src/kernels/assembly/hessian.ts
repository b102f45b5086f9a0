// A matrix constraint's part of the Hessian. src/kernels/hessian.ts describes the plan and the formulas.
// Four matrices are sampled side by side, so that one pass over another matrix gives four inner products.
import { integer } from './arrays/integers';
import { STRIP, multiplyStrip, panel } from './panels/tile';

// The addresses of a plan's arrays are listed in this order.
const VARIABLES = 0;
const FORMULAS = 1;
const REACH = 2;
const ENTRY_STARTS = 3;
const ENTRY_CELLS = 4;
const ENTRY_WEIGHTS = 5;
const CELL_ROWS = 6;
const CELL_COLUMNS = 7;
const TERM_STARTS = 8;
const VECTOR_STARTS = 9;
const VECTOR_INDICES = 10;
const VECTOR_VALUES = 11;
const TARGETS = 12;

const BY_ENTRIES: usize = 0;
const BY_TERMS: usize = 1;
const TERM_BATCH: usize = 8;

/** The distance in bytes from the start of a matrix to the start of its row i. */
function rowOffset(n: usize, i: usize): usize {
  return ((i & ~3) * n + (i & 3)) << 3;
}

function sampleByEntries(plan: usize, k: usize, n: usize, w: usize, z: usize, samples: usize): void {
  const rows = integer(plan, CELL_ROWS);
  const columns = integer(plan, CELL_COLUMNS);
  const reach = integer(integer(plan, REACH), k);
  const first = integer(integer(plan, ENTRY_STARTS), k);
  for (let e = first; e < integer(integer(plan, ENTRY_STARTS), k + 1); e++) {
    const cell = integer(integer(plan, ENTRY_CELLS), e);
    const half = 0.5 * load<f64>(integer(plan, ENTRY_WEIGHTS) + (e << 3));
    const c = rowOffset(n, integer(rows, cell));
    const d = rowOffset(n, integer(columns, cell));
    for (let p: usize = 0; p < reach; p++) {
      const a = integer(rows, p) << 5;
      const b = integer(columns, p) << 5;
      const one = load<f64>(w + c + a) * load<f64>(z + d + b) + load<f64>(z + c + a) * load<f64>(w + d + b);
      const other = load<f64>(w + d + a) * load<f64>(z + c + b) + load<f64>(z + d + a) * load<f64>(w + c + b);
      const at = samples + (p << 5);
      store<f64>(at, (e == first ? 0 : load<f64>(at)) + half * (one + other));
    }
  }
}

/** Writes the product of a matrix and sparse vector v to `to`, with `stride` bytes between its elements. */
function multiplyVector(plan: usize, v: usize, n: usize, matrix: usize, to: usize, stride: usize): void {
  const indices = integer(plan, VECTOR_INDICES);
  const values = integer(plan, VECTOR_VALUES);
  const first = integer(integer(plan, VECTOR_STARTS), v);
  const end = integer(integer(plan, VECTOR_STARTS), v + 1);
  for (let i: usize = 0; i < n; i += 4, to += stride << 2) {
    const rows = panel(matrix, n, i);
    let low = f64x2.splat(0);
    let high = low;
    for (let p = first; p < end; p++) {
      const value = v128.load64_splat(values + (p << 3));
      const column = rows + (integer(indices, p) << 5);
      low = f64x2.add(low, f64x2.mul(value, v128.load(column)));
      high = f64x2.add(high, f64x2.mul(value, v128.load(column, 16)));
    }
    v128.store64_lane(to, low, 0);
    v128.store64_lane(to + stride, low, 1);
    v128.store64_lane(to + 2 * stride, high, 0);
    v128.store64_lane(to + 3 * stride, high, 1);
  }
}

function sampleByTerms(plan: usize, k: usize, n: usize, w: usize, z: usize, samples: usize, work: usize): void {
  const rows = integer(plan, CELL_ROWS);
  const columns = integer(plan, CELL_COLUMNS);
  const reach = integer(integer(plan, REACH), k);
  const first = integer(integer(plan, TERM_STARTS), k);
  const end = integer(integer(plan, TERM_STARTS), k + 1);
  for (let batch = first; batch < end; batch += TERM_BATCH) {
    const stride = min(TERM_BATCH, end - batch) << 5;
    // For each term, row a of `work` holds element a of W p, W q, Z q and Z p.
    for (let v = batch << 1, at = work; at < work + stride; v += 2, at += 32) {
      multiplyVector(plan, v, n, w, at, stride);
      multiplyVector(plan, v + 1, n, w, at + 8, stride);
      multiplyVector(plan, v + 1, n, z, at + 16, stride);
      multiplyVector(plan, v, n, z, at + 24, stride);
    }
    for (let p: usize = 0; p < reach; p++) {
      let a = work + integer(rows, p) * stride;
      let b = work + integer(columns, p) * stride;
      let sums = f64x2.splat(0);
      for (const last = a + stride; a < last; a += 32, b += 32) {
        sums = f64x2.add(
          sums,
          f64x2.add(f64x2.mul(v128.load(a), v128.load(b, 16)), f64x2.mul(v128.load(a, 16), v128.load(b))),
        );
      }
      const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
      const at = samples + (p << 5);
      store<f64>(at, batch == first ? sum : load<f64>(at) + sum);
    }
  }
}

function sampleByProducts(plan: usize, k: usize, n: usize, w: usize, z: usize, samples: usize, work: usize): void {
  const rows = integer(plan, CELL_ROWS);
  const columns = integer(plan, CELL_COLUMNS);
  const product = work + ((n * n) << 3);
  memory.fill(work, 0, product - work);
  for (let e = integer(integer(plan, ENTRY_STARTS), k); e < integer(integer(plan, ENTRY_STARTS), k + 1); e++) {
    const a = integer(rows, integer(integer(plan, ENTRY_CELLS), e));
    const b = integer(columns, integer(integer(plan, ENTRY_CELLS), e));
    const value = (a == b ? 1 : 0.5) * load<f64>(integer(plan, ENTRY_WEIGHTS) + (e << 3));
    store<f64>(work + rowOffset(n, a) + (b << 5), value);
    store<f64>(work + rowOffset(n, b) + (a << 5), value);
  }
  for (let strip: usize = 0; strip * STRIP < n; strip++) multiplyStrip(strip, n, n, z, work, 1, product, 0);
  for (let strip: usize = 0; strip * STRIP < n; strip++) multiplyStrip(strip, n, n, w, product, 1, work, 0);
  for (let p: usize = 0, reach = integer(integer(plan, REACH), k); p < reach; p++) {
    const a = integer(rows, p);
    const b = integer(columns, p);
    store<f64>(
      samples + (p << 5),
      load<f64>(work + rowOffset(n, a) + (b << 5)) + load<f64>(work + rowOffset(n, b) + (a << 5)),
    );
  }
}

/** Adds to the Hessian's element for matrices k and i, where i <= k. */
function addElement(plan: usize, k: usize, i: usize, value: f64, hessian: usize, order: usize): void {
  if (order == 0) {
    hessian += integer(integer(plan, TARGETS), ((k * (k + 1)) >> 1) + i) << 3;
  } else {
    const one = integer(integer(plan, VARIABLES), k);
    const other = integer(integer(plan, VARIABLES), i);
    hessian += rowOffset(order, max(one, other)) + (min(one, other) << 5);
  }
  store<f64>(hessian, load<f64>(hessian) + value);
}

/** Adds the inner products of the sampled matrices, from `first` up to `end`, with those before them. */
function addInnerProducts(plan: usize, first: usize, end: usize, samples: usize, hessian: usize, order: usize): void {
  const starts = integer(plan, ENTRY_STARTS);
  const cells = integer(plan, ENTRY_CELLS);
  const weights = integer(plan, ENTRY_WEIGHTS);
  const variables = integer(plan, VARIABLES);
  const top = integer(variables, first);
  // In the common case these four variables follow the other one, and so give the rows of the elements.
  let rising = order != 0 && end - first == 4;
  for (let k = first + 1; rising && k < end; k++) rising = integer(variables, k) > top;
  const row0 = hessian + rowOffset(order, top);
  const row1 = rising ? hessian + rowOffset(order, integer(variables, first + 1)) : 0;
  const row2 = rising ? hessian + rowOffset(order, integer(variables, first + 2)) : 0;
  const row3 = rising ? hessian + rowOffset(order, integer(variables, first + 3)) : 0;
  for (let i: usize = 0, e: usize = 0; i < end; i++) {
    let low = f64x2.splat(0);
    let high = low;
    for (const last = integer(starts, i + 1); e < last; e++) {
      const weight = v128.load64_splat(weights + (e << 3));
      const at = samples + (integer(cells, e) << 5);
      low = f64x2.add(low, f64x2.mul(weight, v128.load(at)));
      high = f64x2.add(high, f64x2.mul(weight, v128.load(at, 16)));
    }
    if (rising && i < first && integer(variables, i) < top) {
      const column = integer(variables, i) << 5;
      store<f64>(row0 + column, load<f64>(row0 + column) + f64x2.extract_lane(low, 0));
      store<f64>(row1 + column, load<f64>(row1 + column) + f64x2.extract_lane(low, 1));
      store<f64>(row2 + column, load<f64>(row2 + column) + f64x2.extract_lane(high, 0));
      store<f64>(row3 + column, load<f64>(row3 + column) + f64x2.extract_lane(high, 1));
      continue;
    }
    if (i <= first) addElement(plan, first, i, f64x2.extract_lane(low, 0), hessian, order);
    if (i <= first + 1 && first + 1 < end) addElement(plan, first + 1, i, f64x2.extract_lane(low, 1), hessian, order);
    if (i <= first + 2 && first + 2 < end) addElement(plan, first + 2, i, f64x2.extract_lane(high, 0), hessian, order);
    if (first + 3 < end) addElement(plan, first + 3, i, f64x2.extract_lane(high, 1), hessian, order);
  }
}

/**
 * Takes every `tasks`-th run of matrices, with a share of the scratch array that is this task's own. Where there are
 * enough to balance the load, a run is a strip, whose rows of the Hessian the same thread goes on to factor.
 */
export function addBlock(
  task: usize,
  tasks: usize,
  plan: usize,
  count: usize,
  n: usize,
  w: usize,
  z: usize,
  scratch: usize,
  share: usize,
  hessian: usize,
  order: usize,
): void {
  const samples = scratch + ((task * share) << 3);
  const work = samples + (integer(integer(plan, REACH), count - 1) << 5);
  const run: usize = count >= 8 * tasks * STRIP ? STRIP : 4;
  for (let first: usize = 0; first < count; first += 4) {
    if ((first / run) % tasks != task) continue;
    const end = min(first + 4, count);
    for (let k = first; k < end; k++) {
      const formula = integer(integer(plan, FORMULAS), k);
      const lane = samples + ((k - first) << 3);
      if (formula == BY_ENTRIES) sampleByEntries(plan, k, n, w, z, lane);
      else if (formula == BY_TERMS) sampleByTerms(plan, k, n, w, z, lane, work);
      else sampleByProducts(plan, k, n, w, z, lane, work);
    }
    addInnerProducts(plan, first, end, samples, hessian, order);
  }
}
