// Real vector kernels. A sum runs in four lanes, over the elements 4k to 4k + 3, and then takes the last few in turn.

function total(low: v128, high: v128): f64 {
  const pairs = f64x2.add(low, high);
  return f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1);
}

export function dot(n: usize, x: usize, y: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i: usize = 0;
  for (const end = (n & ~3) << 3; i < end; i += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(x + i), v128.load(y + i)));
    high = f64x2.add(high, f64x2.mul(v128.load(x + i, 16), v128.load(y + i, 16)));
  }
  let sum = total(low, high);
  for (; i < n << 3; i += 8) sum += load<f64>(x + i) * load<f64>(y + i);
  return sum;
}

export function addScaled(n: usize, x: usize, alpha: f64, y: usize, result: usize): void {
  const alphas = f64x2.splat(alpha);
  let i: usize = 0;
  for (const end = (n & ~3) << 3; i < end; i += 32) {
    v128.store(result + i, f64x2.add(v128.load(x + i), f64x2.mul(alphas, v128.load(y + i))));
    v128.store(result + i, f64x2.add(v128.load(x + i, 16), f64x2.mul(alphas, v128.load(y + i, 16))), 16);
  }
  for (; i < n << 3; i += 8) store<f64>(result + i, load<f64>(x + i) + alpha * load<f64>(y + i));
}

export function updateAndDot(n: usize, x: usize, alpha: f64, y: usize, z: usize): f64 {
  const alphas = f64x2.splat(alpha);
  let low = f64x2.splat(0);
  let high = low;
  let i: usize = 0;
  for (const end = (n & ~3) << 3; i < end; i += 32) {
    const first = f64x2.add(v128.load(x + i), f64x2.mul(alphas, v128.load(y + i)));
    const second = f64x2.add(v128.load(x + i, 16), f64x2.mul(alphas, v128.load(y + i, 16)));
    v128.store(x + i, first);
    v128.store(x + i, second, 16);
    low = f64x2.add(low, f64x2.mul(first, v128.load(z + i)));
    high = f64x2.add(high, f64x2.mul(second, v128.load(z + i, 16)));
  }
  let sum = total(low, high);
  for (; i < n << 3; i += 8) {
    const value = load<f64>(x + i) + alpha * load<f64>(y + i);
    store<f64>(x + i, value);
    sum += value * load<f64>(z + i);
  }
  return sum;
}
