// A folder of the user's MPS, SDPA or Matrix Market files as a benchmark. Reading a file is timed for both sides.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import loadHighs from 'highs';
import { solveText } from '../../cli/solve/command.js';
import { readTextFile } from '../../compat/files.js';
import type { Benchmark } from './benchmark.js';

const PROBLEM_FILE = /\.(mps|qps|dat-s|mtx)(\.gz)?$/i;

export function folderBenchmark(folder: string): Benchmark {
  return {
    title: `The files in ${folder}, read and solved`,
    async *cases() {
      const highs: any = await loadHighs();
      for (const file of readdirSync(folder).filter((name) => PROBLEM_FILE.test(name))) {
        const text = readTextFile(join(folder, file));
        const ours = () => {
          const { solved, figures } = solveText(file, text, {});
          return solved ? Number(figures.objective ?? 0) : NaN;
        };
        const withHighs = () => {
          const model = highs.createModel({ format: 'mps', data: text });
          try {
            model.options.set({ output_flag: false, time_limit: 60 });
            model.run();
            return model.getObjectiveValue();
          } finally {
            model.dispose();
          }
        };
        yield {
          family: file,
          size: text.length,
          ours,
          peers: /\.[mq]ps/i.test(file) ? { highs: withHighs } : undefined,
        };
      }
    },
  };
}
