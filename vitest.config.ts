import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: availableParallelism(),
    // Loading and warming up the evaluator takes seconds, and runs share no state anyway.
    isolate: false,
  },
});
