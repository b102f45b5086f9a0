// Builds dist/: the library as one ES module, the command as another, and the type declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildAboutList, buildExampleList } from './build-lists.js';
import { buildKernels } from './build-kernels.js';
import { buildPrograms } from './build-programs.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

await buildKernels();
buildExampleList();
buildAboutList();
await buildPrograms();

const common = { bundle: true, format: 'esm', target: 'es2023', logLevel: 'warning' };
await build({ ...common, entryPoints: ['routines/index.ts'], outfile: 'dist/index.js', platform: 'neutral' });
await build({ ...common, entryPoints: ['cli/main.ts'], outfile: 'dist/cli.js', platform: 'node' });
chmodSync('dist/cli.js', 0o755);

if (!process.argv.includes('--no-types')) {
  rmSync('dist/types', { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
}
