// Kernels for a quasi-Newton method's diagonal preconditioner. A sum runs in two lanes, even and odd, and then takes
// any last element.

function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

export function formPair(n: usize, after: usize, before: usize, s: usize, d: usize, y: usize, sums: usize): void {
  let sy = f64x2.splat(0);
  let yy = sy;
  let ss = sy;
  let i: usize = 0;
  for (const end = (n & ~1) << 3; i < end; i += 16) {
    const change = f64x2.sub(v128.load(after + i), v128.load(before + i));
    const step = v128.load(s + i);
    const weight = v128.load(d + i);
    v128.store(y + i, change);
    sy = f64x2.add(sy, f64x2.mul(step, change));
    yy = f64x2.add(yy, f64x2.div(f64x2.mul(change, change), weight));
    ss = f64x2.add(ss, f64x2.mul(f64x2.mul(step, step), weight));
  }
  store<f64>(sums, total(sy));
  store<f64>(sums, total(yy), 8);
  store<f64>(sums, total(ss), 16);
  if (n & 1) {
    const change = load<f64>(after + i) - load<f64>(before + i);
    const step = load<f64>(s + i);
    store<f64>(y + i, change);
    store<f64>(sums, load<f64>(sums) + step * change);
    store<f64>(sums, load<f64>(sums, 8) + (change * change) / load<f64>(d + i), 8);
    store<f64>(sums, load<f64>(sums, 16) + step * step * load<f64>(d + i), 16);
  }
}

export function updateDiagonal(
  n: usize,
  d: usize,
  scale: f64,
  s: usize,
  loss: f64,
  y: usize,
  gain: f64,
  floor: f64,
): void {
  const one = f64x2.splat(1);
  const scales = f64x2.splat(scale);
  const losses = f64x2.splat(loss);
  const gains = f64x2.splat(gain);
  const floors = f64x2.splat(floor);
  // Every array is padded to an even length, so the last pair may run over.
  for (let i: usize = 0; i < n << 3; i += 16) {
    const weight = v128.load(d + i);
    const step = v128.load(s + i);
    const change = v128.load(y + i);
    const kept = f64x2.sub(one, f64x2.mul(losses, f64x2.mul(f64x2.mul(step, step), weight)));
    const old = f64x2.mul(f64x2.mul(scales, weight), f64x2.pmax(kept, floors));
    v128.store(d + i, f64x2.add(old, f64x2.mul(gains, f64x2.mul(change, change))));
  }
}

export function precondition(n: usize, x: usize, alpha: f64, y: usize, d: usize): f64 {
  const alphas = f64x2.splat(alpha);
  let sums = f64x2.splat(0);
  let i: usize = 0;
  for (const end = (n & ~1) << 3; i < end; i += 16) {
    const change = v128.load(y + i);
    const value = f64x2.div(f64x2.add(v128.load(x + i), f64x2.mul(alphas, change)), v128.load(d + i));
    v128.store(x + i, value);
    sums = f64x2.add(sums, f64x2.mul(value, change));
  }
  if (!(n & 1)) return total(sums);
  const value = (load<f64>(x + i) + alpha * load<f64>(y + i)) / load<f64>(d + i);
  store<f64>(x + i, value);
  return total(sums) + value * load<f64>(y + i);
}
