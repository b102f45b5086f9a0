import type { About } from '../about.js';
import { QP_DIFFERENCES } from '../e04nf/about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Dense quadratic and linear programming with integer variables',
  purpose:
    'Solves the problems of e04nf when some variables must be integers. The solution is the global one if the objective ' +
    'is linear or convex; with an indefinite Hessian it is the best that the search finds.',
  method:
    'Depth-first branch and bound, on the first fractional variable of `intvar`. The root is solved as e04nf would. Every ' +
    "other node starts from its parent's working set and factors, and takes dual active-set steps, which stop as soon as " +
    'the objective passes the best so far. Each integer solution is checked by the primal method. A row of whole ' +
    'coefficients whose common divisor has no multiple between its bounds ends the search at the root.',
  limits:
    'The number of nodes can grow exponentially with the number of integer variables. Memory is that of e04nf, and up to ' +
    '256 MB for the factors along the path from the root; deeper nodes factorize afresh. Nodes that wait at the limit on depth may take as much again.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    ...QP_DIFFERENCES,
    'Below the root, the log shows dual iterations: x is infeasible until the last, and Step is the change in the new multiplier or in x.',
    'A value within the Feasibility Tolerance of an integer, and within 10⁻⁶, counts as one. It is returned exactly whole unless that would break a constraint.',
    'In a linear program, variables are also fixed by their multipliers, so `monit` may see bounds that no branch has set.',
    'The random strategy starts from the same seed in every call.',
    '`monit` can only lower `bstval`. With no integer solution, the outputs are those of the continuous problem.',
    'A subproblem that ends at a limit, or is unbounded, ends the search with the code that the root would have had. One that overflows gives `ifail` 12.',
    'All the branches on one variable amount to one extra constraint. When a path reaches `mdepth` and has fewer such constraints than that, the nodes that wait along it are searched in the order of their bounds, each at the depth of its own count. So the default `mdepth` does for integers with wide ranges. At most 20,000 nodes are taken up in this way.',
    'Otherwise a node at depth `mdepth` that needs a branch is set aside, and the search goes on for up to 20,000 nodes. If a solution then found is no worse than every such node, the search is completed as usual; if not, `ifail` is 3, with the best solution found.',
    '`istate` and `clamda` are those of the node that gave the solution, so an integer variable may be shown on a bound that a branch set.',
    'In the Toolbox the defaults are Print Level 0 and Nolist, as the published example implies, and the default `mdepth` is rounded up.',
    'Unconfirmed: the argument lists of `monit` and h02ccf; the least `liwrk`; and that a bad size or `intvar` gives `ifail` 1 and bad data 8. `bl` and `bu` are left as they were.',
  ],
};
