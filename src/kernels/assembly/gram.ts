// The trailing update of a blocked Cholesky factorization by rows. See ../gram.ts.

/** Copies the nonzero groups of four among the rows' elements at `column` to `packed`, each with its row's address. */
function pack(r: usize, stride: usize, from: usize, to: usize, column: usize, packed: usize): usize {
  const zero = f64x2.splat(0);
  for (let row = r + from * stride; row < r + to * stride; row += stride) {
    const low = v128.load(row + (column << 3));
    const high = v128.load(row + (column << 3), 16);
    if (!v128.any_true(v128.or(f64x2.ne(low, zero), f64x2.ne(high, zero)))) continue;
    v128.store(packed, low);
    v128.store(packed, high, 16);
    store<usize>(packed, row, 32);
    packed += 40;
  }
  return packed;
}

function subtractFour(at: usize, low: v128, high: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), low));
  v128.store(at, f64x2.sub(v128.load(at, 16), high), 16);
}

function subtractTile(packed: usize, end: usize, offset: usize, tile: usize, stride: usize): void {
  let lowA = f64x2.splat(0);
  let highA = lowA;
  let lowB = lowA;
  let highB = lowA;
  let lowC = lowA;
  let highC = lowA;
  let lowD = lowA;
  let highD = lowA;
  for (let at = packed; at < end; at += 40) {
    const row = load<usize>(at, 32) + offset;
    const low = v128.load(row);
    const high = v128.load(row, 16);
    let weight = v128.load64_splat(at);
    lowA = f64x2.add(lowA, f64x2.mul(weight, low));
    highA = f64x2.add(highA, f64x2.mul(weight, high));
    weight = v128.load64_splat(at, 8);
    lowB = f64x2.add(lowB, f64x2.mul(weight, low));
    highB = f64x2.add(highB, f64x2.mul(weight, high));
    weight = v128.load64_splat(at, 16);
    lowC = f64x2.add(lowC, f64x2.mul(weight, low));
    highC = f64x2.add(highC, f64x2.mul(weight, high));
    weight = v128.load64_splat(at, 24);
    lowD = f64x2.add(lowD, f64x2.mul(weight, low));
    highD = f64x2.add(highD, f64x2.mul(weight, high));
  }
  subtractFour(tile, lowA, highA);
  subtractFour(tile + stride, lowB, highB);
  subtractFour(tile + 2 * stride, lowC, highC);
  subtractFour(tile + 3 * stride, lowD, highD);
}

export function subtractGram(n: usize, r: usize, ld: usize, from: usize, to: usize, first: usize, work: usize): void {
  const stride = ld << 3;
  for (let i = to; i < n; i += 4) {
    const end = pack(r, stride, from, to, i, work);
    if (end == work) continue;
    for (let j = max(first, i); j < n; j += 4) subtractTile(work, end, j << 3, r + i * stride + (j << 3), stride);
  }
}
