import { exitTable } from '../f11/conditions.js';

export const EXITS = /* @__PURE__ */ exitTable({
  badChoice: 1,
  badInteger: 1,
  badSizes: 1,
  badReal: 1,
  notFinite: 1,
  outsideTriangle: 2,
  outOfOrder: 2,
  complexDiagonal: 2,
  badFactor: 3,
  roundingLimit: 4,
  iterationLimit: 5,
  stalled: 5,
  indefinitePreconditioner: 6,
  indefiniteMatrix: 7,
  overflow: 8,
});
