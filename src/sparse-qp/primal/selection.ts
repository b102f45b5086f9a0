/** Reorders the first `count` keys, with their items, so that the `wanted` largest come first: Hoare's selection. */
export function selectLargest(keys: Float64Array, items: Int32Array, count: number, wanted: number): void {
  for (let low = 0, high = count - 1; low < wanted && wanted <= high;) {
    const middle = keys[(low + high) >> 1];
    let i = low;
    let j = high;
    while (i <= j) {
      while (keys[i] > middle) i++;
      while (keys[j] < middle) j--;
      if (i > j) break;
      const key = keys[i];
      const item = items[i];
      keys[i] = keys[j];
      items[i++] = items[j];
      keys[j] = key;
      items[j--] = item;
    }
    if (wanted <= j) high = j;
    else low = i;
  }
}
