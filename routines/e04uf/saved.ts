// Where a solve keeps its numbers between one call and the next. Its vectors are in `work` and `iwork`, and R is in
// `r`.
import { OPTION_SPACE, readOption, resolveOptions, type OptionStore } from '../../compat/options/store.js';
import type { OptionValue } from '../../compat/options/table.js';
import { newScalars, type Scalars } from '../../src/dense-sqp/scalars.js';
import { createLineSearch, type LineSearch } from '../../src/line-search/line-search.js';
import { OPTIONS, type Options } from './options.js';
import type { Views } from './views.js';

/** A solve that is waiting for an answer. */
export interface Suspended {
  readonly n: number;
  readonly nclin: number;
  readonly ncnln: number;
  /** The `irevcm` that was returned. */
  request: number;
  readonly options: Options;
  readonly scalars: Scalars;
  readonly search: LineSearch;
  /** The last call's views of the caller's arrays, which serve again if the arrays are the same. */
  views?: Views;
}

export interface Keeper {
  /** The solve in progress, if there is one. */
  load(): Suspended | undefined;
  save(solve: Suspended | undefined): void;
}

/** Changes whenever the records below or the layout of `work` do, so that another release's solve is refused. */
const LAYOUT = 0x55460003;
/** The integers that follow it. */
const HEADER = ['n', 'nclin', 'ncnln', 'request'] as const;

function unpack(store: OptionStore): Suspended {
  const [n, nclin, ncnln, request] = HEADER.map((_, k) => store.integers[OPTION_SPACE + 1 + k]);
  const [scalars, search] = [newScalars(), createLineSearch()];
  let at = OPTION_SPACE;
  for (const record of [scalars, search] as Record<string, number>[])
    for (const key in record) record[key] = store.reals[at++];
  const options = resolveOptions(OPTIONS, store, { n, nclin, ncnln, verbose: false });
  return { n, nclin, ncnln, request, options, scalars, search };
}

function pack({ integers, reals }: OptionStore, solve: Suspended): void {
  const { scalars, search } = solve;
  HEADER.forEach((name, k) => (integers[OPTION_SPACE + 1 + k] = solve[name]));
  let at = OPTION_SPACE;
  for (const key in scalars) reals[at++] = scalars[key as keyof Scalars];
  for (const key in search) reals[at++] = search[key as keyof LineSearch];
}

/** A solve as it was last packed, with the options that were set then. */
interface Packed {
  readonly solve: Suspended;
  readonly given: readonly (OptionValue | undefined)[];
}

/** Whether unpacking would only give the same again. */
function isCurrent(store: OptionStore, { solve, given }: Packed): boolean {
  const { integers, reals } = store;
  const { scalars, search } = solve;
  let at = OPTION_SPACE;
  for (const key in scalars) if (!Object.is(reals[at++], scalars[key as keyof Scalars])) return false;
  for (const key in search) if (!Object.is(reals[at++], search[key as keyof LineSearch])) return false;
  let k = 0;
  for (const key in OPTIONS.options)
    if (readOption(store, OPTIONS.options[key as keyof Options]) !== given[k++]) return false;
  return HEADER.every((name, k) => integers[OPTION_SPACE + 1 + k] === solve[name]);
}

/** Unpacking would be most of the cost of a small solve. This is only a short cut: the save arrays always decide. */
const lastPacked = /* @__PURE__ */ new WeakMap<object, Packed>();

/** e04ufa keeps all in the save arrays, after the options. */
export function keeperIn(store: OptionStore): Keeper {
  const { integers, reals } = store;
  return {
    load() {
      if (integers[OPTION_SPACE] !== LAYOUT) return undefined;
      const packed = lastPacked.get(reals);
      return packed && isCurrent(store, packed) ? packed.solve : unpack(store);
    },
    save(solve) {
      integers[OPTION_SPACE] = solve ? LAYOUT : 0;
      if (!solve) return void lastPacked.delete(reals);
      pack(store, solve);
      if (lastPacked.get(reals)?.solve === solve) return;
      lastPacked.set(reals, {
        solve,
        given: Object.values(OPTIONS.options).map((option) => readOption(store, option)),
      });
    },
  };
}

const byWork = /* @__PURE__ */ new WeakMap<object, Map<number, Suspended>>();

/**
 * e04uff keeps all in the module, for as long as `work` lives. A typed array is known by its buffer and its place
 * there, since a program may slice the same part of a large array anew for each call.
 */
export function keeperFor(work: unknown): Keeper {
  const [owner, place] = ArrayBuffer.isView(work) ? [work.buffer, work.byteOffset] : [Object(work) as object, 0];
  return {
    load: () => byWork.get(owner)?.get(place),
    save(solve) {
      const solves = byWork.get(owner);
      if (!solve) solves?.delete(place);
      else if (solves) solves.set(place, solve);
      else byWork.set(owner, new Map([[place, solve]]));
    },
  };
}
