// Bundles test/bench/run.ts, so that it runs as the built package does, and starts it.
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const outfile = 'build/bench.js';
await build({
  entryPoints: ['test/bench/run.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
await import(pathToFileURL(outfile));
