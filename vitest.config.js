import { defineConfig } from 'vitest/config';

/** These folders are slow or need more than Node, so each has a script of its own. */
const APART = ['package', 'browser', 'long'];
/** Loading the package anew for each file would take longer than the tests. A test restores any module state that it sets. */
const common = { isolate: false, maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: APART.map((name) => `test/${name}/**`),
          ...common,
        },
      },
      ...APART.map((name) => ({ test: { name, include: [`test/${name}/*.test.ts`], ...common } })),
    ],
  },
});
