// npm run bench -- [NAME...] [FOLDER...] [--plot FILE]
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Benchmark } from './benchmark.js';
import { folderBenchmark } from './folder.js';
import { measure, type Measured } from './measure.js';
import { growth, line, means, timePlot } from './report.js';

const NAMES = readdirSync('test/bench/cases').map((file) => file.replace(/\.ts$/, ''));
const { values, positionals } = parseArgs({ allowPositionals: true, options: { plot: { type: 'string' } } });

async function benchmarkNamed(name: string): Promise<Benchmark> {
  if (NAMES.includes(name)) return (await import(`./cases/${name}.ts`)).benchmark;
  const folder = resolve(process.env.INIT_CWD ?? '.', name);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folderBenchmark(folder);
  console.error(`'${name}' is neither a folder nor one of the benchmarks: ${NAMES.join(', ')}.`);
  process.exit(2);
}

const all = new Map<string, Measured[]>();
for (const name of positionals.length > 0 ? positionals : NAMES) {
  const benchmark = await benchmarkNamed(name);
  const results: Measured[] = [];
  console.log(`\n${name}: ${benchmark.title}`);
  for await (const one of benchmark.cases()) {
    results.push(measure(one));
    console.log(line(results[results.length - 1]));
  }
  for (const summary of [...growth(results), ...means(results)]) console.log(summary);
  all.set(name, results);
}
if (values.plot) writeFileSync(values.plot, timePlot(all));
process.exitCode = [...all.values()].flat().some(({ ours }) => ours.fault) ? 1 : 0;
