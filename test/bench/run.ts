// npm run bench -- [NAME...] [FOLDER...] [--plot FILE | --tenfold]
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Benchmark, Family } from './benchmark.js';
import { folderBenchmark } from './folder.js';
import { measure, type Measured } from './measure.js';
import { growth, line, means, timePlot } from './report.js';
import { costOf, reportTenfold } from './tenfold.js';

const NAMES = readdirSync('test/bench/cases').map((file) => file.replace(/\.ts$/, ''));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    plot: { type: 'string' },
    tenfold: { type: 'boolean' },
    // With these two, --tenfold starts the process of one case.
    family: { type: 'string' },
    scale: { type: 'string' },
  },
});

async function benchmarkNamed(name: string): Promise<Benchmark> {
  if (NAMES.includes(name)) return (await import(`./cases/${name}.ts`)).benchmark;
  const folder = resolve(process.env.INIT_CWD ?? '.', name);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folderBenchmark(folder);
  console.error(`'${name}' is neither a folder nor one of the benchmarks: ${NAMES.join(', ')}.`);
  process.exit(2);
}

function compare(families: readonly Family[]): Measured[] {
  const results = families.flatMap(({ name, scales, make }) =>
    scales.map((scale) => {
      const result = measure(name, make(scale));
      console.log(line(result));
      return result;
    }),
  );
  for (const summary of [...growth(results), ...means(results)]) console.log(summary);
  return results;
}

const all = new Map<string, Measured[]>();
for (const name of positionals.length > 0 ? positionals : NAMES) {
  const benchmark = await benchmarkNamed(name);
  const families = await benchmark.families();
  const single = families.find((family) => family.name === values.family);
  if (single) {
    console.log(JSON.stringify(costOf(single, Number(values.scale))));
  } else if (!values.tenfold) {
    console.log(`\n${name}: ${benchmark.title}`);
    all.set(name, compare(families));
  } else if (families.some(({ tenfold }) => tenfold)) {
    console.log(`\n${name}: ${benchmark.title}`);
    if (!reportTenfold(name, families)) process.exitCode = 1;
  }
}
if (values.plot) writeFileSync(values.plot, timePlot(all));
if ([...all.values()].flat().some(({ ours }) => ours.fault)) process.exitCode = 1;
