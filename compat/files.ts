// Whole files, where there is a file system.
import type * as fs from 'node:fs';
import { builtin } from '../src/platform.js';
import { decodeText } from './text.js';

/** The longest text that a reader takes, after expansion. It is under the longest string that Node can hold. */
export const TEXT_LIMIT = 400_000_000;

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
  ERR_BUFFER_TOO_LARGE: 'it expands past the limit of 400 MB',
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
  if (!zlib || bytes.length < 18 || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return zlib.gunzipSync(bytes, { maxOutputLength: TEXT_LIMIT, chunkSize: 1 << 20 });
}

/** The text of a file, or of standard input for `0`, in any usual encoding, and compressed by gzip or not. */
export function readTextFile(path: string | 0): string {
  return withFiles('read', path === 0 ? 'standard input' : path, (files) => {
    const size = path === 0 ? 0 : files.statSync(path).size;
    if (size > TEXT_LIMIT) throw new Error(`its ${size} bytes are past the limit of 400 MB`);
    return decodeText(expanded(files.readFileSync(path)));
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
