// Formatted output, as Fortran's WRITE gives it.
import { describe, isArray } from '../arguments.js';
import { writeLine } from '../units.js';
import { parseFormat, type DataDescriptor, type Descriptor } from './descriptors.js';
import { formatE, formatF, formatG, formatI } from './numbers.js';

type Scalar = number | string | boolean;
/** An item of an output list. An array stands for its elements in turn. */
export type OutputItem = Scalar | ArrayLike<Scalar>;

/** One WRITE statement in progress. */
class Writer {
  readonly records: string[] = [''];
  private readonly values: readonly Scalar[];
  private taken = 0;
  private column = 0;
  private scale = 0;
  private plus = false;

  constructor(values: readonly Scalar[]) {
    this.values = values;
  }

  /** When the descriptors run out before the values, a new record starts at the last group, or else at the first. */
  write(items: readonly Descriptor[]): void {
    const again = items.slice(
      Math.max(
        0,
        items.findLastIndex((item) => item.kind === 'group'),
      ),
    );
    if (!this.run(items)) return;
    while (this.taken < this.values.length) {
      this.endRecord();
      if (!this.runWithProgress(again)) return;
    }
  }

  private runWithProgress(items: readonly Descriptor[]): boolean {
    const before = this.taken;
    const more = this.run(items);
    if (more && this.taken === before) throw new RangeError('the format has no descriptor for the remaining values');
    return more;
  }

  /** Returns false once a descriptor has ended the statement for want of a value. */
  private run(items: readonly Descriptor[]): boolean {
    return items.every((item) => this.step(item));
  }

  private step(item: Descriptor): boolean {
    switch (item.kind) {
      case 'data':
        for (let i = 0; i < item.repeat; i++) {
          if (this.taken === this.values.length) return false;
          this.put(this.edit(item, this.values[this.taken++]));
        }
        return true;
      case 'group':
        for (let i = 0; i < item.repeat; i++) {
          if (!(item.repeat === Infinity ? this.runWithProgress(item.items) : this.run(item.items))) return false;
        }
        return true;
      case 'colon':
        return this.taken < this.values.length;
      case 'text':
        this.put(item.text);
        break;
      case 'move':
        this.column = Math.max(0, this.column + item.count);
        break;
      case 'tab':
        this.column = item.count - 1;
        break;
      case 'slash':
        for (let i = 0; i < item.count; i++) this.endRecord();
        break;
      case 'scale':
        this.scale = item.count;
        break;
      case 'sign':
        this.plus = item.plus;
    }
    return true;
  }

  private edit({ letter, width, decimals, exponentDigits }: DataDescriptor, value: Scalar): string {
    const { scale, plus } = this;
    const [w, d] = [width ?? 0, decimals ?? 0];
    if (typeof value === 'string' && (letter === 'A' || letter === 'G')) return value.slice(0, width).padStart(w);
    if (letter === 'L' || (typeof value === 'boolean' && letter === 'G')) return (value ? 'T' : 'F').padStart(w);
    if (typeof value !== 'number' || letter === 'A' || (letter === 'I' && Number.isFinite(value) && value % 1 !== 0)) {
      throw new TypeError(
        `value ${this.taken} of the list, ${describe(value)}, cannot be written with ${letter}${width ?? ''}`,
      );
    }
    if (letter === 'I') return formatI(value, w, decimals, plus);
    if (letter === 'F') return formatF(value, w, d, scale, plus);
    if (letter === 'G') return formatG(value, w, d, { scale, exponentDigits, plus });
    return formatE(value, w, d, {
      scale: letter === 'ES' ? 1 : scale,
      exponentDigits,
      letter: letter === 'D' ? 'D' : 'E',
      plus,
    });
  }

  private put(text: string): void {
    const last = this.records.length - 1;
    const record = this.records[last].padEnd(this.column);
    this.records[last] = record.slice(0, this.column) + text + record.slice(this.column + text.length);
    this.column += text.length;
  }

  private endRecord(): void {
    this.records.push('');
    this.column = 0;
  }
}

const parsed = /* @__PURE__ */ new Map<string, readonly Descriptor[]>();
const MOST_REMEMBERED = 512;

/**
 * Formats values as Fortran's WRITE does. It knows I, F, E, ES, D, G, A, L, X, T, TL, TR, P, S, SP, SS, `/`, `:`,
 * quoted and Hollerith text, repeat counts and groups. G takes every number for a real one.
 *
 * @param format - In: the format, such as `'(1X, I5, 1P, 2E12.3)'`.
 * @param items - In: the output list. An array stands for its elements in turn.
 * @returns The records, joined by newlines, with none at the end.
 */
export function formatRecords(format: string, ...items: OutputItem[]): string {
  let descriptors = parsed.get(format);
  if (!descriptors) {
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(format, (descriptors = parseFormat(format)));
  }
  const writer = new Writer(items.flatMap((item) => (isArray(item) ? Array.from(item as ArrayLike<Scalar>) : item)));
  writer.write(descriptors);
  return writer.records.join('\n');
}

/**
 * Fortran's `WRITE (unit, format) items`.
 *
 * @param unit - In: the unit. A negative one is silent.
 * @param format - In: the format, as for {@link formatRecords}.
 * @param items - In: the output list. An array stands for its elements in turn.
 */
export function writeFormatted(unit: number, format: string, ...items: OutputItem[]): void {
  if (unit >= 0) writeLine(unit, formatRecords(format, ...items));
}
