// The shape of a benchmark. Each file in cases/ exports one as `benchmark`.

/** Does the timed work, and returns a number that stands for the answer: an objective, a residual or a checksum. */
export type Run = () => number;

export interface Case {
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
  /** Gives back what the case holds, once it has been timed. */
  readonly release?: () => void;
}

/** Seeded problems of one kind, which make one curve of the plot. */
export interface Family {
  readonly name: string;
  /** What `make` is given for the cases of the benchmark. */
  readonly scales: readonly number[];
  /** What it is given for a case of the usual size, and for one ten times as large. */
  readonly tenfold?: readonly [number, number];
  make(scale: number): Case;
}

export interface Benchmark {
  readonly title: string;
  /** All their cases together should take under a minute. */
  families(): readonly Family[] | Promise<readonly Family[]>;
}
