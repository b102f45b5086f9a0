import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { EXAMPLES } from '../../routines/examples.generated.js';

const NO_WEBASSEMBLY = "default-src 'self'";
const STARTER = "new Worker('/inside.js', { type: 'module' }).onmessage = ({ data }) => (globalThis.report = data);";

function chromiumPath(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on the PATH: install it, or name it in CHROMIUM.');
  return found;
}

let server: Server;
let browser: Browser;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: ['test/browser/inside.ts'],
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const scripts: Record<string, string> = { '/inside.js': outputFiles[0].text, '/starter.js': STARTER };
  server = createServer(({ url = '' }, response) => {
    const script = scripts[url];
    response.setHeader('Content-Type', script ? 'text/javascript' : 'text/html');
    if (url === '/strict') response.setHeader('Content-Security-Policy', NO_WEBASSEMBLY);
    response.end(
      script ?? `<!doctype html><script type="module" src="/${url === '/worker' ? 'starter' : 'inside'}.js"></script>`,
    );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  browser = await chromium.launch({ executablePath: chromiumPath(), args });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function reportOf(path: string): Promise<any> {
  const page = await browser.newPage();
  const report = new Promise((_, reject) => page.on('pageerror', reject));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  const read = () => page.evaluate('globalThis.report');
  await Promise.race([report, expect.poll(read, { timeout: 60_000 }).toBeDefined()]);
  return read();
}

test.each([
  ['on the page', '/page', true],
  ['in a worker', '/worker', true],
  ['where WebAssembly is forbidden', '/strict', false],
])('every example matches %s', async (_, path, simd) => {
  expect(await reportOf(path)).toMatchObject({
    matching: EXAMPLES.map(({ routine }) => routine),
    simd,
    openingAFile: 2,
  });
});

test('a large solve reads its options, logs, and gives the same bits with and without WebAssembly', async () => {
  const { large } = await reportOf('/page');
  expect(large.log.filter((line: string) => /^ +\d+ /.test(line))).toHaveLength(6);
  expect((await reportOf('/strict')).large).toEqual(large);
});
