import { exitTable } from '../f11/conditions.js';

export const EXITS = /* @__PURE__ */ exitTable({
  badChoice: 1,
  badInteger: 1,
  badSizes: 1,
  badReal: 1,
  notFinite: 1,
  outsideTriangle: 2,
  outOfOrder: 2,
  badPivots: 3,
  noRoom: 4,
  overflow: 5,
});
