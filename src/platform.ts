// The library's only door to Node. It imports nothing, so the bundle runs in a browser as it is.
import type * as fs from 'node:fs';
import type * as os from 'node:os';
import type * as path from 'node:path';
import type * as workerThreads from 'node:worker_threads';
import type * as zlib from 'node:zlib';

interface Builtins {
  'node:fs': typeof fs;
  'node:os': typeof os;
  'node:path': typeof path;
  'node:worker_threads': typeof workerThreads;
  'node:zlib': typeof zlib;
}

/** Node's `process`, or undefined elsewhere. */
export function nodeProcess(): NodeJS.Process | undefined {
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  return host?.getBuiltinModule ? (host as NodeJS.Process) : undefined;
}

/** One of Node's own modules, or undefined elsewhere. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return nodeProcess()?.getBuiltinModule(name) as Builtins[Name] | undefined;
}
