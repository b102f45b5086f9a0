/** Element i of an Int32Array, as an index or an address. */
export function integer(array: usize, i: usize): usize {
  return <usize>load<i32>(array + (i << 2));
}
