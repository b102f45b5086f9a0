// Whole files, where there is a file system.
import type * as fs from 'node:fs';
import { builtin } from '../src/platform.js';
import { decodeText } from './text.js';

/** The longest text that a reader takes, after expansion. It is under the longest string that Node can hold. */
export const TEXT_LIMIT = 400_000_000;
/** The most by which compressed data may expand. Numerical data seldom reach 30. */
const MOST_EXPANSION = 100;
/** A smaller file is allowed as much as one of this size. Of a larger one this much is tried first, to refuse it early. */
const SAMPLE_BYTES = 200_000;
const CHUNK_BYTES = 1_048_576;

/** A file cannot be opened, read or written. The message gives the cause. */
export class FileError extends Error {
  override name = 'FileError';
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  Z_BUF_ERROR: 'the compressed data are cut short',
  Z_DATA_ERROR: 'the compressed data are damaged',
};

/** Runs `work` on the file system, turning any failure into a `FileError` that names `path`. */
export function withFiles<T>(action: string, path: string, work: (files: typeof fs) => T): T {
  try {
    const files = builtin('node:fs');
    if (!files) throw new Error('there is no file system here; use attachUnit');
    return work(files);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new FileError(`cannot ${action} ${path}: ${CAUSES[code ?? ''] ?? message}`, { cause: error });
  }
}

/** Compression is told from the first bytes, whatever the name of the file. */
function expanded(bytes: Buffer): Buffer {
  const zlib = builtin('node:zlib');
  if (!zlib || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const expand = (part: Buffer, finishFlush: number): Buffer => {
    const limit = Math.min(TEXT_LIMIT, MOST_EXPANSION * Math.max(part.length, SAMPLE_BYTES));
    try {
      return zlib.gunzipSync(part, { maxOutputLength: limit, chunkSize: CHUNK_BYTES, finishFlush });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
      const excess = `to over ${MOST_EXPANSION} times its size; if that is meant, unpack it first`;
      throw new Error(`it expands ${limit < TEXT_LIMIT ? excess : 'past the limit of 400 MB'}`, { cause: error });
    }
  };
  if (bytes.length > SAMPLE_BYTES) expand(bytes.subarray(0, SAMPLE_BYTES), zlib.constants.Z_SYNC_FLUSH);
  return expand(bytes, zlib.constants.Z_FINISH);
}

/** Waits for data, even on a descriptor that Node has made non-blocking. Returns 0 at the end. */
function readSome(files: typeof fs, descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return files.readSync(descriptor, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** A pipe or a device has no size to check, and may have no end. */
function readBytes(files: typeof fs, descriptor: number): Buffer {
  const status = files.fstatSync(descriptor);
  if (status.size > TEXT_LIMIT) throw new Error(`its ${status.size} bytes are past the limit of 400 MB`);
  if (status.isFile()) return files.readFileSync(descriptor);
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const parts: Buffer[] = [];
  for (let total = 0, size; (size = readSome(files, descriptor, chunk)) > 0;) {
    if ((total += size) > TEXT_LIMIT) throw new Error('it runs past the limit of 400 MB');
    parts.push(Buffer.from(chunk.subarray(0, size)));
  }
  return Buffer.concat(parts);
}

/** The text of a file, or of standard input for `0`, in any usual encoding, and compressed by gzip or not. */
export function readTextFile(path: string | 0): string {
  return withFiles('read', path === 0 ? 'standard input' : path, (files) => {
    const descriptor = path === 0 ? 0 : files.openSync(path, 'r');
    try {
      return decodeText(expanded(readBytes(files, descriptor)));
    } finally {
      if (path !== 0) files.closeSync(descriptor);
    }
  });
}

/** Replaces a file in one step, so that a run that is interrupted leaves the old contents or the new. */
export function replaceFile(path: string, text: string): void {
  withFiles('write', path, (files) => {
    const existing = files.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return files.writeFileSync(path, text);
    const target = existing ? files.realpathSync(path) : path;
    const draft = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
    try {
      files.writeFileSync(draft, text, { flag: 'wx', mode: existing?.mode });
      files.renameSync(draft, target);
    } finally {
      files.rmSync(draft, { force: true });
    }
  });
}
