// Everything that is decided from the structure of a problem, before any kernel memory is taken.
import type { CholeskyPattern } from '../sparse/cholesky-pattern.js';
import { layOutBlock, type BlockLayout } from './block-layout.js';
import { HessianRecipe } from './hessian-recipe.js';
import { sparseHessianPattern } from './newton-system.js';
import { presolve, type Model } from './presolve.js';
import type { SdpProblem } from './problem.js';
import type { LineSearch, SdpSettings } from './settings.js';

export interface Analysis {
  readonly model: Model;
  readonly layouts: readonly BlockLayout[];
  readonly recipes: readonly HessianRecipe[];
  /** For a sparse Hessian. */
  readonly hessianPattern: CholeskyPattern | undefined;
  /** Whether the objective and all the constraints are linear. */
  readonly linear: boolean;
  /** Whether any constraint is not linear. */
  readonly bilinear: boolean;
  readonly lineSearch: LineSearch;
  /** About how many multiplications of a Newton step are in kernels that threads can share. */
  readonly stepCost: number;
}

export function analyse(problem: SdpProblem, settings: SdpSettings): Analysis {
  const model = presolve(problem, settings);
  const { polynomials, curved } = model;
  const layouts = model.blocks.map((block) => layOutBlock(polynomials, block));
  const recipes = layouts.map(
    (layout) => new HessianRecipe(polynomials, layout, curved[layout.group] === 1, settings.saveMemory),
  );
  const hessianPattern = sparseHessianPattern(model, settings.hessian);
  const linear = polynomials.productValues.length === 0;
  const lineSearch = settings.lineSearch !== 'auto' ? settings.lineSearch : linear ? 'fullStep' : 'goldstein';

  let stepCost = (model.variables.length - (hessianPattern?.tail ?? 0)) ** 3 / 6;
  layouts.forEach(({ order, pattern }, k) => {
    stepCost += recipes[k].cost + (pattern ? 8 * order * (order + pattern.columnRows.length) : 1.5 * order ** 3);
  });
  return { model, layouts, recipes, hessianPattern, linear, bilinear: curved.includes(1, 1), lineSearch, stepCost };
}
