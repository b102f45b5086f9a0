// Turns a problem into the model that the iterations work on: fixed and unused variables are eliminated, blocks are
// split, blocks of order one become scalar inequalities, and constant constraints are checked and dropped.
import { requireMemory } from '../allocation.js';
import { findFreeRay, findViolatedConstant, type Finding } from './findings.js';
import { Polynomials } from './polynomials.js';
import { packedIndex, type Limits, type PackedBlock, type SdpProblem } from './problem.js';
import type { SdpSettings } from './settings.js';
import {
  dropUnusedVariables,
  firstMatrixRow,
  fixedValues,
  objectiveSign,
  splitIntoGroups,
  stackTerms,
} from './stacking.js';

/** The scalar inequality sign (cell - limit) >= 0. The two sides of a row are next to each other. */
export interface Side {
  readonly group: number;
  readonly sign: number;
  readonly limit: number;
  readonly source: 'bound' | 'row' | 'block';
  /** The number of that bound, row or block in the problem. */
  readonly index: number;
  /** Where its multiplier is: among the matrix multipliers if it comes from a block, else among the scalar ones. */
  readonly place: number;
}

/** A matrix inequality of order two or more. */
export interface Block {
  readonly group: number;
  /** The block of the problem that it is part of: its number, its multiplier, and which of its rows these are. */
  readonly index: number;
  readonly parent: PackedBlock;
  readonly parentRows: Int32Array;
}

export interface Model {
  /** The problem's number for each variable that is left. */
  readonly variables: Int32Array;
  /** The objective, to be minimized, is group 0 and cell 0. */
  readonly polynomials: Polynomials;
  /** For each group, whether it has products of variables. */
  readonly curved: Uint8Array;
  readonly sides: readonly Side[];
  readonly blocks: readonly Block[];
  /** What presolve found out, if it settles the problem. */
  readonly finding: Finding | undefined;
}

/** About what presolve takes for each row of the stacked matrix, and for each variable. */
const BYTES_PER_INDEX = 400;

function curvedGroups({ entryStarts, entryCells, productEntries }: Polynomials): Uint8Array {
  const curved = new Uint8Array(entryStarts.length - 1);
  if (productEntries.length === 0) return curved;
  const inProduct = new Uint8Array(entryCells.length);
  for (const entry of productEntries) inProduct[entry] = 1;
  return curved.map((_, group) => Number(inProduct.subarray(entryStarts[group], entryStarts[group + 1]).includes(1)));
}

/** The sides of bound or row number `index`, where the bounds are counted first. */
function sidesOfRow({ bounds, variableCount, rowLimits }: SdpProblem, group: number, index: number): Side[] {
  const boundCount = bounds ? variableCount : 0;
  const [source, limits, at]: [Side['source'], Limits, number] =
    bounds && index < boundCount ? ['bound', bounds, index] : ['row', rowLimits, index - boundCount];
  const sides = [
    { group, sign: 1, limit: limits.lower[at], source, index: at, place: 2 * index },
    { group, sign: -1, limit: limits.upper[at], source, index: at, place: 2 * index + 1 },
  ];
  return sides.filter((side) => Number.isFinite(side.limit));
}

function listConstraints(problem: SdpProblem, rowStarts: Int32Array, oldRows: Int32Array): [Side[], Block[]] {
  const sides: Side[] = [];
  const blocks: Block[] = [];
  let parentStart = firstMatrixRow(problem);
  let parent: PackedBlock = { offset: 0, size: 0 };
  for (let group = 1, next = 0; group + 1 < rowStarts.length; group++) {
    const row = oldRows[rowStarts[group]];
    if (row < parentStart) {
      sides.push(...sidesOfRow(problem, group, row - 1));
      continue;
    }
    if (row >= parentStart + parent.size) {
      parentStart += parent.size;
      parent = { offset: parent.offset + (parent.size * (parent.size + 1)) / 2, size: problem.blockSizes[next++] };
    }
    if (rowStarts[group + 1] - rowStarts[group] === 1) {
      sides.push({
        group,
        sign: 1,
        limit: 0,
        source: 'block',
        index: next - 1,
        place: packedIndex(parent, row - parentStart, row - parentStart),
      });
    } else {
      blocks.push({
        group,
        index: next - 1,
        parent,
        parentRows: oldRows.slice(rowStarts[group], rowStarts[group + 1]).map((i) => i - parentStart),
      });
    }
  }
  return [sides, blocks];
}

export function presolve(problem: SdpProblem, settings: SdpSettings): Model {
  requireMemory(BYTES_PER_INDEX * problem.blockSizes.reduce((sum, size) => sum + size, problem.variableCount));
  const terms = stackTerms(problem, objectiveSign(settings), fixedValues(problem));
  const variables = dropUnusedVariables(terms, problem.variableCount);
  const { rowStarts, oldRows } = splitIntoGroups(problem, terms, settings.detectBlocks);
  const polynomials = new Polynomials(terms, rowStarts, variables.length);
  const [allSides, allBlocks] = listConstraints(problem, rowStarts, oldRows);

  const varies = ({ group }: Side | Block): boolean =>
    polynomials.entryStarts[group] < polynomials.entryStarts[group + 1];
  const [sides, blocks] = [allSides.filter(varies), allBlocks.filter(varies)];
  const constant = (constraint: Side | Block): boolean => !varies(constraint);
  const finding =
    findViolatedConstant(
      polynomials,
      allSides.filter(constant),
      allBlocks.filter(constant),
      settings.feasibilityTolerance,
    ) ?? findFreeRay(polynomials, sides, blocks, variables);
  return { variables, polynomials, curved: curvedGroups(polynomials), sides, blocks, finding };
}
