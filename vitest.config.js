import { defineConfig } from 'vitest/config';

/** These folders are slow or need more than Node, so each has a script of its own. */
const APART = ['package', 'browser', 'long'];
const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: APART.map((name) => `test/${name}/**`),
          ...timeouts,
        },
      },
      ...APART.map((name) => ({ test: { name, include: [`test/${name}/*.test.ts`], ...timeouts } })),
    ],
  },
});
