// Where a solve keeps its numbers between one call and the next. Its vectors are in `work` and `iwork`, and R is in `r`.
import { OPTION_SPACE, resolveOptions, type OptionStore } from '../../compat/options/store.js';
import { newScalars, type Scalars } from '../../src/dense-sqp/scalars.js';
import { createLineSearch, type LineSearch } from '../../src/line-search/line-search.js';
import { OPTIONS, type Options } from './options.js';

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
}

export interface Keeper {
  /** The solve in progress, if there is one. */
  load(): Suspended | undefined;
  save(solve: Suspended | undefined): void;
}

/** Changes whenever the records below or the layout of `work` do, so that another release's solve is refused. */
const LAYOUT = 0x55460001;
const AT = { layout: 0, n: 1, nclin: 2, ncnln: 3, request: 4 } as const;

/** e04ufa keeps all in the save arrays, after the options. */
export function keeperIn(store: OptionStore): Keeper {
  const { integers, reals } = store;
  return {
    load() {
      const read = (offset: number): number => integers[OPTION_SPACE + offset];
      if (read(AT.layout) !== LAYOUT) return undefined;
      const [n, nclin, ncnln] = [read(AT.n), read(AT.nclin), read(AT.ncnln)];
      const [scalars, search] = [newScalars(), createLineSearch()];
      let at = OPTION_SPACE;
      for (const key in scalars) scalars[key as keyof Scalars] = reals[at++];
      for (const key in search) search[key as keyof LineSearch] = reals[at++];
      const options = resolveOptions(OPTIONS, store, { n, nclin, ncnln, verbose: false });
      return { n, nclin, ncnln, request: read(AT.request), options, scalars, search };
    },
    save(solve) {
      integers[OPTION_SPACE + AT.layout] = solve ? LAYOUT : 0;
      if (!solve) return;
      const { scalars, search } = solve;
      for (const name of ['n', 'nclin', 'ncnln', 'request'] as const) integers[OPTION_SPACE + AT[name]] = solve[name];
      let at = OPTION_SPACE;
      for (const key in scalars) reals[at++] = scalars[key as keyof Scalars];
      for (const key in search) reals[at++] = search[key as keyof LineSearch];
    },
  };
}

const byWork = /* @__PURE__ */ new WeakMap<object, Map<number, Suspended>>();

/**
 * e04uff keeps all in the module, for as long as `work` lives. A typed array is known by its buffer and its place there,
 * since a program may slice the same part of a large array anew for each call.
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
