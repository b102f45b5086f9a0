// The package as a user gets it: packed or from git, and installed outside the checkout.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'nag-compat-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function tarball(): string {
  const packed = () => readdirSync(scratch).find((file) => file.endsWith('.tgz'));
  if (!packed()) run('.', 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, packed()!);
}

/** The git URL installs the last commit, not the working tree. */
const SOURCES = {
  tarball,
  git: () => `git+${pathToFileURL(resolve('.'))}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
};

const TYPED = `
import { e04dg, e04wb, ref, type Box } from 'nag-compat';
const { lwsav, iwsav, rwsav } = e04wb('e04dg');
const [iter, objf, objgrd] = e04dg((mode, n, x) => [mode, x[0] ** 2, [2 * x[0]]], 1, lwsav, iwsav, rwsav);
export const results: [Box<number>, number, Float64Array] = [ref(iter), objf, objgrd];
// @ts-expect-error: the types are real ones.
e04wb(4);
`;

describe.each(Object.entries(SOURCES))('installed from %s', (name, source) => {
  const folder = join(scratch, name);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  });

  test('it brings no other package', () => {
    expect(readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['nag-compat']);
  });

  test('import and require give one module', () => {
    writeFileSync(
      join(folder, 'both.cjs'),
      "import('nag-compat').then((it) => console.log(it.e04dg === require('nag-compat').e04dg, it.x02ajf()));",
    );
    expect(run(folder, process.execPath, 'both.cjs').trim()).toBe(`true ${2 ** -53}`);
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ])('the types resolve with module %s and resolution %s', (module, moduleResolution) => {
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
    };
    writeFileSync(join(folder, 'typed.ts'), TYPED);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
    expect(run(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'))).toBe('');
  });

  test('the command validates every example', () => {
    expect(run(folder, 'npx', '--no', 'nag-compat', 'validate')).toMatch(/^(\d+) of \1 examples match/m);
  });

  test('a bundle of e04dg leaves the other engines out', async () => {
    const stdin = { contents: "export { e04dg, e04wb } from 'nag-compat';", resolveDir: folder };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      format: 'esm',
      platform: 'browser',
      minify: true,
      write: false,
    });
    expect(outputFiles[0].text).not.toMatch(/superbasic|SYMMLQ|DIMACS|Major Iteration|Hessian Rows|QUADOBJ/i);
    expect(outputFiles[0].text.length).toBeLessThan(45_000);
  });
});

test('publint has nothing to say', () => {
  expect(run('.', resolve('node_modules/.bin/publint'), '--strict', tarball())).toContain('All good');
});
