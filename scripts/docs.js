// Generates docs/reference/, docs/limits.md and the signatures that `scan` quotes, and then the site in site/.
// With --check it writes nothing, and fails if what is committed is stale. With --no-site it stops before the site.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readApi } from './reference/api.js';
import { parameterText } from './reference/declarations.js';
import { readFacts } from './reference/facts.js';
import { callOf, indexOf, limitsOf, pageOf } from './reference/page.js';

const REFERENCE = 'docs/reference';
const SIGNATURES = 'cli/scan/signatures.json';

const routines = readApi();
const factsOf = await readFacts();
const pages = routines.map((routine) => ({ routine, facts: factsOf(routine.name) }));

/** A line for each exported function, so that a change shows as one line of a diff. */
function signatures() {
  const entries = routines.flatMap(({ name: routine, functions }) =>
    functions.map((one) => {
      const parameters = one.parameters.map(parameterText);
      const { name, aliases, dialect, returnType } = one;
      return JSON.stringify({ name, aliases, routine, dialect, call: callOf(one), parameters, returnType });
    }),
  );
  return `[\n${entries.join(',\n')}\n]\n`;
}

const files = new Map([
  ...pages.map(({ routine, facts }) => [`${REFERENCE}/${routine.name}.md`, pageOf(routine, facts)]),
  [`${REFERENCE}/README.md`, indexOf(pages)],
  ['docs/limits.md', limitsOf(pages)],
  [SIGNATURES, signatures()],
]);
const present = existsSync(REFERENCE) ? readdirSync(REFERENCE).map((file) => `${REFERENCE}/${file}`) : [];
const stale = [...new Set([...present, ...files.keys()])].filter(
  (path) => !existsSync(path) || readFileSync(path, 'utf8') !== files.get(path),
);

if (process.argv.includes('--check')) {
  if (stale.length > 0) console.error(`Stale: ${stale.join(', ')}. Run npm run docs.`);
  process.exit(stale.length > 0 ? 1 : 0);
}
for (const path of stale) {
  mkdirSync(dirname(path), { recursive: true });
  if (files.has(path)) writeFileSync(path, files.get(path));
  else rmSync(path);
}
if (!process.argv.includes('--no-site')) {
  const { buildSite } = await import('./reference/site.js');
  await buildSite(
    routines.map(({ name }) => name),
    'site',
  );
}
