// The shape of a benchmark. Each file in cases/ exports one as `benchmark`.

/** Does the timed work, and returns a number that stands for the answer: an objective, a residual or a checksum. */
export type Run = () => number;

export interface Case {
  /** Cases of one family, at growing sizes, make one curve of the plot. */
  readonly family: string;
  readonly size: number;
  /** Throws, or returns NaN, if the problem is not solved. */
  readonly ours: Run;
  /** The npm peers, or a kernel's twin. Leave one out at sizes where it takes more than a few seconds. */
  readonly peers?: Readonly<Record<string, Run>>;
  /** The right answer, where it is known. Otherwise the peers are checked against ours. */
  readonly expected?: number;
  /** The error allowed, relative to 1 + |answer|. The default is 1e-6. */
  readonly tolerance?: number;
  /** The floating-point operations in one run, for a rate in GFLOP/s. */
  readonly flops?: number;
}

export interface Benchmark {
  readonly title: string;
  /** Seeded. Each case is timed before the next is asked for, and all together should take under a minute. */
  cases(): Iterable<Case> | AsyncIterable<Case>;
}
