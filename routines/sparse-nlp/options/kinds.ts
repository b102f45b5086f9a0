// The kinds of value that the options take. Each gives the type, the test and the range in words of a table's row.
import type { Option } from '../../../compat/options/table.js';
import { NEVER, type NlpOptions, type OptionContext } from '../settings.js';

/** The rows of an option table for the options named. */
export type Rows<Keys extends keyof Settings, Settings = NlpOptions> = {
  readonly [Key in Keys]-?: Option<Settings[Key], Settings, OptionContext>;
};

type Kind = Pick<Option<number, unknown, OptionContext>, 'type' | 'accepts' | 'range'>;
type Default = Pick<Option<number, unknown, OptionContext>, 'default' | 'defaultText'>;

/** The largest INTEGER. */
export const LARGEST = 2_147_483_647;

export function integer(least: number, most: number = NEVER): Kind {
  return {
    type: 'integer',
    accepts: (value) => value >= least && value <= most,
    range: most === LARGEST ? `at least ${least}` : `${least} to ${most}`,
  };
}

export function real(range: string, accepts: (value: number, epsilon: number) => boolean): Kind {
  return { type: 'real', accepts: (value, _, { epsilon }) => accepts(value, epsilon), range };
}

export function positive(): Kind {
  return real('above 0', (value) => value > 0);
}

export function fraction(): Kind {
  return real('at least 0, below 1', (value) => value >= 0 && value < 1);
}

/** A default that depends on whether any constraint is nonlinear. */
export function byConstraints(nonlinear: number, linear: number): Default {
  return {
    default: (_, { nonlinearRows }) => (nonlinearRows > 0 ? nonlinear : linear),
    defaultText: `${nonlinear} with nonlinear constraints, else ${linear}`,
  };
}

/** A default that is a power of the machine precision. */
export function epsilonTo(power: number): Default {
  return { default: (_, { epsilon }) => epsilon ** power, defaultText: `ε^${power}` };
}
