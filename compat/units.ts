// Numbered units. As in Fortran, 0 is standard error, 5 standard input and 6 standard output, and any other unit that
// has not been connected is the file fort.N.
import { builtin } from '../src/platform.js';
import { FileError, readTextFile, replaceFile, withFiles } from './files.js';
import { writeStandard } from './standard-streams.js';
import { LineReader } from './text.js';

/** What `attachUnit` connects a unit to. */
export interface UnitEnds {
  /** Takes each line that is written, without its ending. */
  readonly write?: (line: string) => void;
  /** The text to be read. */
  readonly text?: string;
}

interface Connection {
  write(line: string): void;
  /** Puts `lines` in place of all that the unit holds. */
  replace(lines: readonly string[]): void;
  /** All that the unit holds. */
  contents(): string;
  close?(): void;
  /** How far reading has got. */
  reader?: LineReader;
}

export type OpenMode = 'read' | 'write' | 'append';

const connections = /* @__PURE__ */ new Map<number, Connection>();
const current = { advisory: 6, error: 0 };

export function advisoryUnit(): number {
  return current.advisory;
}

export function errorUnit(): number {
  return current.error;
}

export function setUnit(role: 'advisory' | 'error', unit: number): void {
  current[role] = unit;
}

function attached(unit: number, { write, text }: UnitEnds): Connection {
  let contents = text;
  const writeOne = (line: string): void => {
    if (!write) throw new FileError(`cannot write unit ${unit}: it was attached without a write function`);
    write(line);
  };
  return {
    write: writeOne,
    replace(lines) {
      for (const line of lines) writeOne(line);
      contents = lines.join('\n');
    },
    contents() {
      if (contents === undefined) throw new FileError(`cannot read unit ${unit}: it was attached without text`);
      return contents;
    },
  };
}

function standardStream(unit: number): Connection {
  const write = (line: string): void => writeStandard(unit === 0 ? 'stderr' : 'stdout', line);
  return unit === 5 ? { ...attached(unit, {}), contents: () => readTextFile(0) } : attached(unit, { write });
}

/** A file, which is opened for writing with the first line. A unit opened to be read may be replaced, as a basis is. */
function file(path: string, flag: 'w' | 'a'): Connection {
  let descriptor: number | undefined;
  const close = (): void => {
    const open = descriptor;
    descriptor = undefined;
    if (open !== undefined) withFiles('close', path, (files) => files.closeSync(open));
  };
  return {
    write(line) {
      withFiles('write', path, (files) =>
        files.writeFileSync((descriptor ??= files.openSync(path, flag)), `${line}\n`),
      );
    },
    replace(lines) {
      close();
      flag = 'a';
      replaceFile(path, `${lines.join('\n')}\n`);
    },
    contents: () => readTextFile(path),
    close,
  };
}

function connectionOf(unit: number): Connection {
  let connection = connections.get(unit);
  if (!connection) {
    const standard = unit === 0 || unit === 5 || unit === 6 || !builtin('node:fs');
    connection = standard ? standardStream(unit) : file(`fort.${unit}`, 'w');
    connections.set(unit, connection);
  }
  return connection;
}

/** Disconnects a unit, which then has its default meaning again. */
export function closeUnit(unit: number): void {
  const connection = connections.get(unit);
  connections.delete(unit);
  connection?.close?.();
}

/** Connects a unit to a function, a text, or both. */
export function connectUnit(unit: number, ends: UnitEnds): void {
  closeUnit(unit);
  connections.set(unit, attached(unit, ends));
}

/** Connects a unit to a file. Throws a `FileError` if it cannot be opened, and then leaves the unit as it was. */
export function openUnit(unit: number, path: string, mode: OpenMode): void {
  withFiles(mode === 'append' ? 'append to' : mode, path, (files) => {
    if (files.statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    files.closeSync(files.openSync(path, mode[0]));
  });
  closeUnit(unit);
  connections.set(unit, file(builtin('node:path')?.resolve(path) ?? path, 'a'));
}

/** A unit number that is not in use. It is under 100, as the options readers require, while there is one. */
export function freeUnit(): number {
  for (let unit = 99; unit >= 10; unit--) if (!connections.has(unit)) return unit;
  let unit = 100;
  while (connections.has(unit)) unit++;
  return unit;
}

/** Writes a line, or several if `text` holds newlines. A negative unit is silent. */
export function writeLine(unit: number, text: string = ''): void {
  if (unit < 0) return;
  const connection = connectionOf(unit);
  if (text.includes('\n')) for (const line of text.split('\n')) connection.write(line);
  else connection.write(text);
}

/** Puts `lines` in place of all that a unit holds. A file is replaced in one step; a function just gets the lines. */
export function replaceUnit(unit: number, lines: readonly string[]): void {
  const connection = connectionOf(unit);
  connection.replace(lines);
  connection.reader = undefined;
}

/** The lines of a unit, from where the last read stopped. Throws a `FileError` if it cannot be read. */
export function readUnit(unit: number): LineReader {
  const connection = connectionOf(unit);
  return (connection.reader ??= new LineReader(connection.contents()));
}

/** Makes the next read start at the first line. */
export function rewindUnit(unit: number): void {
  connectionOf(unit).reader = undefined;
}
