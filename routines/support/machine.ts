import { EPSILON, SAFE_MINIMUM } from '../../src/precision.js';

/**
 * The machine precision.
 *
 * @returns 2^-53.
 */
export function x02ajf(): number {
  return EPSILON;
}

/**
 * The largest finite number.
 *
 * @returns `Number.MAX_VALUE`.
 */
export function x02alf(): number {
  return Number.MAX_VALUE;
}

/**
 * The safe range: the least positive number whose reciprocal can be formed at full precision.
 *
 * @returns 2^-1022.
 */
export function x02amf(): number {
  return SAFE_MINIMUM;
}
