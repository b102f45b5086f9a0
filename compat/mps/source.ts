import { isIgnored } from '../lines.js';
import { FormatError, parseNumber, quoted } from '../text.js';
import type { DataSection, Fields, Splitter } from './fields.js';
import type { Section, Sections } from './sections.js';

/** The sections of a file under one layout. It remembers the line being read, which every complaint names. */
export class MpsSource {
  private line = 1;

  constructor(
    private readonly sections: Sections,
    private readonly split: Splitter,
  ) {}

  has(section: DataSection): boolean {
    return this.sections.has(section);
  }

  refuse(cause: string): never {
    throw new FormatError(cause, this.line);
  }

  /** The fields of each data line. Afterwards the current line is the section's heading. */
  forEach(name: DataSection, visit: (fields: Fields) => void): void {
    const section = this.sections.get(name);
    if (!section) return;
    this.forEachLine(section, (text) => visit(this.split(text, name, this.line)));
    this.line = section.line;
  }

  /** As `forEach`, for the lines of the set `wanted`, or of the first set if that is ''. Returns the set's name. */
  forEachInSet(section: DataSection, wanted: string, visit: (fields: Fields) => void): string {
    let chosen = wanted === '' ? undefined : wanted;
    let found = wanted === '';
    let set = '';
    this.forEach(section, (fields) => {
      // A blank name carries on with the set of the line above. Lines before any name belong to every set.
      set = fields[1] || set;
      if (set !== '') chosen ??= set;
      found ||= set === chosen;
      if (set === '' || set === chosen) visit(fields);
    });
    if (!found) this.refuse(`the file has no ${section} set named ${quoted(wanted)}`);
    return chosen ?? '';
  }

  /** The one value of OBJSENSE or OBJNAME, on its heading's line or the next; '' without such a section. */
  setting(name: 'OBJSENSE' | 'OBJNAME'): string {
    const section = this.sections.get(name);
    if (!section) return '';
    let value = section.argument;
    this.line = section.line;
    this.forEachLine(section, (text) => (value = text.trim()));
    return value || this.refuse(`${name} takes one value`);
  }

  coefficient(field: string): number {
    const value = parseNumber(field) ?? NaN;
    return Number.isFinite(value) ? value : this.refuse(`${quoted(field)} is not a finite number`);
  }

  /** A bound, a right-hand side or a range, which may be infinite. */
  limit(field: string): number {
    if (/^[+-]?inf(inity)?$/i.test(field)) return field.startsWith('-') ? -Infinity : Infinity;
    return parseNumber(field) ?? this.refuse(`${quoted(field)} is not a number`);
  }

  private forEachLine({ body, last }: Section, visit: (text: string) => void): void {
    const reader = body.fork();
    while (reader.lineNumber < last) {
      const text = reader.next()!;
      this.line = reader.lineNumber;
      if (!isIgnored(text)) visit(text);
    }
  }
}

/** The rows or the columns, numbered as they appear. */
export class NameTable {
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();

  constructor(
    private readonly source: MpsSource,
    private readonly kind: 'row' | 'column',
  ) {}

  has(name: string): boolean {
    return this.indices.has(name);
  }

  add(name: string): void {
    this.indices.set(name, this.names.push(name) - 1);
  }

  indexOf(name: string): number {
    return this.indices.get(name) ?? this.source.refuse(`there is no ${this.kind} named ${quoted(name)}`);
  }
}

/** Visits the one or two pairs of name and value on a line. */
export function forEachPair(fields: Fields, visit: (name: string, value: string) => void): void {
  visit(fields[2], fields[3]);
  if (fields[4] !== '') visit(fields[4], fields[5]);
}
