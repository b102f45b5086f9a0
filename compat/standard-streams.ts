// Standard output and error, written as a Fortran program writes them: a line is out before the next statement runs.
import { nodeProcess } from '../src/platform.js';
import { printable } from './text.js';

interface WithHandle {
  readonly _handle?: { setBlocking?(blocking: boolean): void };
}

let prepared = false;

/**
 * Node queues what a pipe cannot take at once. A solve never yields, so the queue would grow for as long as it ran, and
 * `process.exit` or an uncaught error would drop it. Both streams are opened first, because they may share one pipe,
 * and opening either makes that pipe non-blocking again.
 */
function prepare({ stdout, stderr }: NodeJS.Process): void {
  prepared = true;
  for (const stream of [stdout, stderr]) (stream as WithHandle)._handle?.setBlocking?.(true);
}

function ignore(): void {}

/** A reader such as `head` may close the pipe early. As with `console.log`, that does not fail the program. */
function afterWrite(error?: Error | null): void {
  const host = nodeProcess();
  if (!host || (error as NodeJS.ErrnoException | undefined)?.code !== 'EPIPE') return;
  for (const stream of [host.stdout, host.stderr]) if (stream.listenerCount('error') === 0) stream.on('error', ignore);
}

/** Writes a line to one of the process's streams or, in a browser, to the console. */
export function writeStandard(stream: 'stdout' | 'stderr', line: string): void {
  const host = nodeProcess();
  if (!host) return stream === 'stderr' ? console.error(line) : console.log(line);
  if (!prepared) prepare(host);
  host[stream].write(`${printable(line)}\n`, afterWrite);
}
