import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { NoSkipsReporter } from './testing/no-skips-reporter.ts';

const { CI, NLPQL_CONFORMANCE_DIR } = process.env;

/** These start the built command, or a mongod for themselves. */
const PROCESS_TESTS = ['apps/server/test/**', 'apps/server/src/mongod/**'];

/** `--mode unit` leaves out every test that needs a mongod or a build. */
export default defineConfig(({ mode }) => {
  const unit = mode === 'unit';
  const noSkips = CI && NLPQL_CONFORMANCE_DIR && !unit;
  return {
    test: {
      reporters: ['default', ...(noSkips ? [new NoSkipsReporter()] : [])],
      env: unit ? { NLPQL_TESTS_WITHOUT_MONGOD: '1' } : {},
      // The default keeps a core free, which on two cores runs one file at a time.
      maxWorkers: availableParallelism(),
      testTimeout: 180_000,
      hookTimeout: 180_000,
      coverage: {
        include: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
        reporter: ['text-summary', 'html'],
      },
      unstubEnvs: true,
      projects: [
        {
          extends: true,
          // Their modules hold no state, so the tests can share one load of them.
          test: {
            name: 'packages and server',
            include: ['{packages/*,apps/server}/{src,test}/**/*.test.ts'],
            exclude: unit ? PROCESS_TESTS : [],
            isolate: false,
          },
        },
        { extends: true, test: { name: 'web', include: ['apps/web/src/**/*.test.ts'] } },
      ],
    },
  };
});
