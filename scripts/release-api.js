// Adds the declarations of new exports to the snapshot of the released API. It never changes a line that is there.
import { appendFileSync, readFileSync } from 'node:fs';
import { readApi } from './reference/api.js';
import { declarationsOf } from './reference/declarations.js';

const SNAPSHOT = 'fixtures/stored/api.txt';
const released = new Set(readFileSync(SNAPSHOT, 'utf8').match(/(?<=^\w+ )\w+/gm));
for (const [name, line] of declarationsOf(readApi())) if (!released.has(name)) appendFileSync(SNAPSHOT, `${line}\n`);
