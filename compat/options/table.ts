// An option table states each option once, for the parser, the defaults, the listings and the reference.

export type OptionValue = number | boolean | string;

/**
 * One option. `Settings` is the solver's record of resolved options, and `Problem` holds the sizes and other facts that
 * defaults depend on. `default` and `accepts` may read only the settings that come earlier in the table.
 */
export interface Option<Value, Settings, Problem> {
  /** Where the value is kept in the save arrays, from 0 to 119. Stored arrays outlive a release: never change it. */
  readonly slot: number;
  readonly keyword: string;
  /** Other spellings of the keyword. */
  readonly synonyms?: readonly string[];
  /**
   * What follows the keyword: a number, Yes or No, or one of `choices`. For `phrase` nothing does: each of `choices`
   * is a whole option, as Cold Start and Warm Start are.
   */
  readonly type: 'integer' | 'real' | 'boolean' | 'choice' | 'phrase';
  /** The position in this list is what is stored, so add only at the end. */
  readonly choices?: readonly Value[];
  /** Further words that may follow the keyword, such as Yes in `Verify = Yes`, with the values that they stand for. */
  readonly words?: Readonly<Record<string, Value>>;
  /** Whole options that take no value, such as `Verify Gradients`, with the values that they set. */
  readonly phrases?: Readonly<Record<string, Value>>;
  /** What is stored when the word after the keyword is not known, for a solver with an exit for that. One of `choices`. */
  readonly otherwise?: Value;
  /** Other options that setting this one sets to the same value. */
  readonly alsoSets?: readonly (keyof Settings & string)[];
  readonly default: Value | ((settings: Settings, problem: Problem) => Value);
  /** The default in words, where it is a function. */
  readonly defaultText?: string;
  /** Whether a value is in range. One that is not gives way to the default. */
  readonly accepts?: (value: Value, settings: Settings, problem: Problem) => boolean;
  /** The range in words, where there is `accepts`. */
  readonly range?: string;
  /** What the option does, in a sentence or two for the reference. */
  readonly meaning: string;
}

export interface OptionTable<Settings, Problem> {
  /** The solver whose options these are, for messages. */
  readonly solver: string;
  /** Stamped on the save arrays, so that those of another solver are refused. Positive and unique: never change it. */
  readonly id: number;
  readonly options: { readonly [Key in keyof Settings]-?: Option<Settings[Key], Settings, Problem> };
}

/** An option of any table, without its functions' types. */
export type AnyOption = Omit<Option<OptionValue, never, never>, 'default' | 'accepts' | 'alsoSets'> & {
  readonly default: OptionValue | ((settings: never, problem: never) => OptionValue);
  readonly accepts?: (value: never, settings: never, problem: never) => boolean;
  readonly alsoSets?: readonly string[];
};

export interface AnyOptionTable {
  readonly solver: string;
  readonly id: number;
  readonly options: Readonly<Record<string, AnyOption>>;
}
