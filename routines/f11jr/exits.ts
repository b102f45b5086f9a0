import { exitTable } from '../f11/conditions.js';

export const EXITS = /* @__PURE__ */ exitTable({
  badChoice: 1,
  badInteger: 2,
  badSizes: 2,
  badReal: 2,
  notFinite: 2,
  outsideTriangle: 3,
  outOfOrder: 3,
  missingDiagonal: 4,
});
