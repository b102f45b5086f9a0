// A folder of the user's MPS, SDPA or Matrix Market files as a benchmark. Reading a file is timed for both sides.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import loadHighs from 'highs';
import { solveText } from '../../cli/solve/command.js';
import { readTextFile } from '../../compat/files.js';
import type { Benchmark, Case } from './benchmark.js';

const PROBLEM_FILE = /\.(mps|qps|dat-s|mtx)(\.gz)?$/i;

function fileCase(folder: string, file: string, highs: any): Case {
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
  return { size: text.length, ours, peers: /\.[mq]ps/i.test(file) ? { highs: withHighs } : undefined };
}

export function folderBenchmark(folder: string): Benchmark {
  return {
    title: `The files in ${folder}, read and solved`,
    async families() {
      const highs = await loadHighs();
      const files = readdirSync(folder).filter((name) => PROBLEM_FILE.test(name));
      return files.map((name) => ({ name, scales: [1], make: () => fileCase(folder, name, highs) }));
    },
  };
}
