// Compiles each src/kernels/assembly/NAME.ts to src/kernels/binaries/NAME.ts, which holds the module in base 64.
// Code that several kernel sets share goes in a subfolder of assembly/.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = 'src/kernels/assembly';
const BINARIES = 'src/kernels/binaries';
const FLAGS = '-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort='.split(' ');

async function compile(source) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([source, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile: (name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString('base64');
}

/** Changes whenever the source, a file that it imports, or the flags do. */
function fingerprint(source, hash = createHash('sha256').update(FLAGS.join(' '))) {
  const text = readFileSync(source, 'utf8');
  hash.update(text);
  for (const [, path] of text.matchAll(/from '(\.[^']+)'/g)) fingerprint(join(source, '..', `${path}.ts`), hash);
  return hash;
}

export async function buildKernels() {
  mkdirSync(BINARIES, { recursive: true });
  for (const file of readdirSync(SOURCES).filter((name) => name.endsWith('.ts'))) {
    const [source, target] = [join(SOURCES, file), join(BINARIES, file)];
    const heading = `// Generated from assembly/${file} (${fingerprint(source).digest('hex')}).\n`;
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(heading)) continue;
    writeFileSync(target, `${heading}export const binary: string = '${await compile(source)}';\n`);
  }
}
