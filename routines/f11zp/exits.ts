import { exitTable } from '../f11/conditions.js';

export const EXITS = /* @__PURE__ */ exitTable({
  badChoice: 1,
  badInteger: 1,
  outsideTriangle: 2,
  repeatedEntry: 3,
  zeroEntry: 4,
});
