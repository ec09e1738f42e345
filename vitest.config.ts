import { defineConfig } from 'vitest/config';
import { NoSkipsReporter } from './testing/no-skips-reporter.ts';

const { CI, NLPQL_CONFORMANCE_DIR } = process.env;

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/{src,test}/**/*.test.ts'],
    reporters: ['default', ...(CI && NLPQL_CONFORMANCE_DIR ? [new NoSkipsReporter()] : [])],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
