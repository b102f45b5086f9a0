// The public face of a handle. It imports nothing, so that the published types do not reach the engine's.

/** Refers to one problem of the handle suite. It holds nothing that can be read, and a copy of it refers to nothing. */
export interface Handle {
  readonly [Symbol.toStringTag]: 'Handle';
}
