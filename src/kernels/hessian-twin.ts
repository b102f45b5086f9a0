// The twin of assembly/hessian.ts. It samples one matrix at a time.
import { panelIndex } from '../dense/panels.js';
import { multiply } from './dense-twin.js';
import { BY_ENTRIES, BY_TERMS, TERM_BATCH, type HessianPlan } from './hessian-plan.js';

function sampleByEntries(plan: HessianPlan, k: number, w: Float64Array, z: Float64Array, samples: Float64Array): void {
  const { order, cellRows, cellColumns, entryStarts } = plan;
  for (let e = entryStarts[k]; e < entryStarts[k + 1]; e++) {
    const half = 0.5 * plan.entryWeights[e];
    const c = panelIndex(order, cellRows[plan.entryCells[e]], 0);
    const d = panelIndex(order, cellColumns[plan.entryCells[e]], 0);
    for (let p = 0; p < plan.reach[k]; p++) {
      const a = 4 * cellRows[p];
      const b = 4 * cellColumns[p];
      const one = w[c + a] * z[d + b] + z[c + a] * w[d + b];
      const other = w[d + a] * z[c + b] + z[d + a] * w[c + b];
      samples[p] += half * (one + other);
    }
  }
}

function multiplyVector(
  plan: HessianPlan,
  v: number,
  matrix: Float64Array,
  work: Float64Array,
  to: number,
  stride: number,
): void {
  const { order, vectorStarts, vectorIndices, vectorValues } = plan;
  for (let i = 0; i < order; i++) {
    const row = panelIndex(order, i, 0);
    let sum = 0;
    for (let p = vectorStarts[v]; p < vectorStarts[v + 1]; p++)
      sum += vectorValues[p] * matrix[row + 4 * vectorIndices[p]];
    work[to + i * stride] = sum;
  }
}

function sampleByTerms(
  plan: HessianPlan,
  k: number,
  w: Float64Array,
  z: Float64Array,
  samples: Float64Array,
  work: Float64Array,
): void {
  const end = plan.termStarts[k + 1];
  for (let batch = plan.termStarts[k]; batch < end; batch += TERM_BATCH) {
    const stride = 4 * Math.min(TERM_BATCH, end - batch);
    for (let v = 2 * batch, at = 0; at < stride; v += 2, at += 4) {
      multiplyVector(plan, v, w, work, at, stride);
      multiplyVector(plan, v + 1, w, work, at + 1, stride);
      multiplyVector(plan, v + 1, z, work, at + 2, stride);
      multiplyVector(plan, v, z, work, at + 3, stride);
    }
    for (let p = 0; p < plan.reach[k]; p++) {
      let even = 0;
      let odd = 0;
      for (
        let a = plan.cellRows[p] * stride, b = plan.cellColumns[p] * stride, last = a + stride;
        a < last;
        a += 4, b += 4
      ) {
        even += work[a] * work[b + 2] + work[a + 2] * work[b];
        odd += work[a + 1] * work[b + 3] + work[a + 3] * work[b + 1];
      }
      samples[p] += even + odd;
    }
  }
}

function sampleByProducts(
  plan: HessianPlan,
  k: number,
  w: Float64Array,
  z: Float64Array,
  samples: Float64Array,
  work: Float64Array,
): void {
  const { order, cellRows, cellColumns, entryStarts } = plan;
  const product = work.subarray(order * order);
  work.fill(0, 0, order * order);
  for (let e = entryStarts[k]; e < entryStarts[k + 1]; e++) {
    const a = cellRows[plan.entryCells[e]];
    const b = cellColumns[plan.entryCells[e]];
    work[panelIndex(order, a, b)] = work[panelIndex(order, b, a)] = (a === b ? 1 : 0.5) * plan.entryWeights[e];
  }
  multiply(order, order, z, work, 1, product, 0);
  multiply(order, order, w, product, 1, work, 0);
  for (let p = 0; p < plan.reach[k]; p++) {
    samples[p] =
      work[panelIndex(order, cellRows[p], cellColumns[p])] + work[panelIndex(order, cellColumns[p], cellRows[p])];
  }
}

export function addBlock(
  plan: HessianPlan,
  w: Float64Array,
  z: Float64Array,
  scratch: Float64Array,
  hessian: Float64Array,
  order: number,
): void {
  const { variables, formulas, reach, entryStarts, entryCells, entryWeights } = plan;
  const work = scratch.subarray(plan.cellRows.length);
  for (let k = 0; k < variables.length; k++) {
    scratch.fill(0, 0, reach[k]);
    if (formulas[k] === BY_ENTRIES) sampleByEntries(plan, k, w, z, scratch);
    else if (formulas[k] === BY_TERMS) sampleByTerms(plan, k, w, z, scratch, work);
    else sampleByProducts(plan, k, w, z, scratch, work);
    for (let i = 0; i <= k; i++) {
      let sum = 0;
      for (let e = entryStarts[i]; e < entryStarts[i + 1]; e++) sum += entryWeights[e] * scratch[entryCells[e]];
      const high = Math.max(variables[k], variables[i]);
      const low = Math.min(variables[k], variables[i]);
      hessian[order === 0 ? plan.targets[(k * (k + 1)) / 2 + i] : panelIndex(order, high, low)] += sum;
    }
  }
}
