/** The unit round-off of a double, 2^-53. */
export const EPSILON = 1.1102230246251565e-16;

/** The smallest normal double, 2^-1022. Its reciprocal does not overflow. */
export const SAFE_MINIMUM = 2.2250738585072014e-308;
