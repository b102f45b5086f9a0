// The shape of a published example: its fixture in fixtures/examples/, and its programs in example.ts.

/** The dialects in which an example may be written. `example.ts` exports one function under each name that it has. */
export const DIALECTS = ['fortran', 'toolbox', 'c', 'fl90', 'snopt'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** What an example's program computes, under the names that its fixture gives the figures. */
export type Computed = Record<string, number | ArrayLike<number>>;

/** A published result. */
export interface Figure {
  readonly name: string;
  /** The numbers as the document prints them, separated by blanks. */
  readonly published: string;
  /** True where the figure depends on the path that the iterations took: it is shown, and not asserted. */
  readonly path?: boolean;
  /** The absolute error allowed, where the printed digits are accidents. Otherwise one unit in the last place. */
  readonly tolerance?: number;
  /** Why there is a tolerance, or anything else that a reader of the comparison should know. */
  readonly note?: string;
}

interface Fixture<Input> {
  readonly title: string;
  readonly input: Input;
  readonly figures: readonly Figure[];
  /** What `history` measures and against what, for the axes of a plot. */
  readonly history?: { readonly x: string; readonly y: string };
}

type Programs<Input> = Partial<Record<Dialect, (input: Input) => Computed>> & {
  /** A measure of progress at each step, for a routine that iterates. */
  readonly history?: (input: Input) => number[];
};

/** An example with its input bound, ready to run. */
export interface Example {
  readonly routine: string;
  readonly title: string;
  readonly figures: readonly Figure[];
  readonly dialects: readonly { readonly dialect: Dialect; readonly run: () => Computed }[];
  readonly history?: { readonly x: string; readonly y: string; readonly run: () => number[] };
}

/** Binds a routine's programs to its fixture. Each run gets its own copy of the input. */
export function example<Input>(routine: string, fixture: Fixture<Input>, programs: Programs<Input>): Example {
  const input = (): Input => structuredClone(fixture.input);
  const dialects = DIALECTS.flatMap((dialect) => {
    const program = programs[dialect];
    return program ? [{ dialect, run: () => program(input()) }] : [];
  });
  const trace = programs.history;
  const history = trace && fixture.history && { ...fixture.history, run: () => trace(input()) };
  return { routine, title: fixture.title, figures: fixture.figures, dialects, history };
}
