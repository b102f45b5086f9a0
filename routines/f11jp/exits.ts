import { exitTable } from '../f11/conditions.js';

export const EXITS = /* @__PURE__ */ exitTable({
  badChoice: 1,
  badInteger: 2,
  notFinite: 2,
  badFactor: 3,
});
