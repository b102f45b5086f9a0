// Parses a FORMAT specification into its edit descriptors.
import { quoted } from '../text.js';

export type DataLetter = 'I' | 'F' | 'E' | 'ES' | 'D' | 'G' | 'A' | 'L';

export interface DataDescriptor {
  readonly kind: 'data';
  readonly repeat: number;
  readonly letter: DataLetter;
  readonly width: number | undefined;
  readonly decimals: number | undefined;
  readonly exponentDigits: number | undefined;
}

export type Descriptor =
  | DataDescriptor
  | { readonly kind: 'group'; readonly repeat: number; readonly items: readonly Descriptor[] }
  | { readonly kind: 'text'; readonly text: string }
  /** X, TR and TL move by `count`; T goes to that column; / ends that many records; P sets that scale factor. */
  | { readonly kind: 'move' | 'tab' | 'slash' | 'scale'; readonly count: number }
  | { readonly kind: 'sign'; readonly plus: boolean }
  | { readonly kind: 'colon' };

const TOKEN =
  /[\s,]*(?:'(?<single>(?:[^']|'')*)'|"(?<double>(?:[^"]|"")*)"|(?<count>[+-]?\d+|\*)?\s*(?<name>ES|TL|TR|SP|SS|[IFEDGALXPTSH()/:])(?:(?<![XPSH()/:])\s*(?<width>\d+)|(?<=ES)\s*(?<scientific>\d+))?(?:(?<!H)\.(?<decimals>\d+)(?:E(?<exponent>\d+))?)?)/iy;

const optional = (digits: string | undefined): number | undefined =>
  digits === undefined ? undefined : Number(digits);

function descriptorOf(name: string, repeat: number, token: Partial<Record<string, string>>): Descriptor | undefined {
  const [width, decimals] = [optional(token.width ?? token.scientific), optional(token.decimals)];
  if (name === 'P') return token.count === undefined ? undefined : { kind: 'scale', count: repeat };
  if (!(repeat > 0 && repeat < Infinity)) return undefined;
  if (name === 'X' || name === '/') return { kind: name === 'X' ? 'move' : 'slash', count: repeat };
  if (name === ':') return { kind: 'colon' };
  if (name[0] === 'S') return { kind: 'sign', plus: name === 'SP' };
  if (name[0] === 'T')
    return width ? { kind: name === 'T' ? 'tab' : 'move', count: name === 'TL' ? -width : width } : undefined;
  if ((width === undefined && name !== 'A') || (decimals === undefined && !'IAL'.includes(name))) return undefined;
  return {
    kind: 'data',
    repeat,
    letter: name as DataLetter,
    width,
    decimals,
    exponentDigits: optional(token.exponent),
  };
}

/** Throws a `SyntaxError` that names the place. The outer parentheses may be left out. */
export function parseFormat(format: string): readonly Descriptor[] {
  const source = format.trim();
  const open: Descriptor[][] = [[]];
  const fail = (cause: string): SyntaxError => new SyntaxError(`the format ${quoted(source)} ${cause}`);
  for (let at = 0; at < source.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token: Partial<Record<string, string>> | undefined = TOKEN.exec(source)?.groups;
    const name = token?.name?.toUpperCase();
    const repeat = token?.count === '*' ? Infinity : Number(token?.count ?? 1);
    const items = open[open.length - 1];
    if (token && name === undefined) {
      items.push({
        kind: 'text',
        text: token.single?.replaceAll("''", "'") ?? token.double?.replaceAll('""', '"') ?? '',
      });
    } else if (name === 'H' && token?.count && repeat > 0 && repeat < Infinity) {
      items.push({ kind: 'text', text: source.slice(TOKEN.lastIndex, (TOKEN.lastIndex += repeat)) });
    } else if (name === '(' && repeat > 0) {
      open.push([]);
      items.push({ kind: 'group', repeat, items: open[open.length - 1] });
    } else if (name === ')' && open.length > 1) open.pop();
    else {
      const descriptor = token && name && name !== '(' && name !== ')' ? descriptorOf(name, repeat, token) : undefined;
      if (!descriptor) throw fail(`cannot be read at ${quoted(source.slice(at).replace(/^[\s,]+/, ''))}`);
      items.push(descriptor);
    }
  }
  if (open.length > 1) throw fail('lacks a closing parenthesis');
  const [items] = open;
  return items.length === 1 && items[0].kind === 'group' && items[0].repeat === 1 ? items[0].items : items;
}
