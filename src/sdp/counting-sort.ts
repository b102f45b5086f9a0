/** 0, 1, ..., count - 1. */
export function firstIntegers(count: number): Int32Array {
  const integers = new Int32Array(count);
  for (let k = 0; k < count; k++) integers[k] = k;
  return integers;
}

/** The `items` in stable order of `keys[item]`, which are below `keyCount`, and where each key's run starts. */
export function sortByKey(
  items: Int32Array,
  keys: Int32Array,
  keyCount: number,
): { sorted: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (let k = 0; k < items.length; k++) starts[keys[items[k]]]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(items.length);
  for (let k = items.length - 1; k >= 0; k--) sorted[--starts[keys[items[k]]]] = items[k];
  return { sorted, starts };
}
