import type { Reporter, TestModule } from 'vitest/node';

/** The note of a test that cannot mean anything under root, as CI often runs. */
export const NEEDS_ORDINARY_USER = 'the superuser may write any file';

/** Fails a run that skipped tests, so that missing data or programs cannot pass for success. */
export class NoSkipsReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules
      .flatMap((module) => [...module.children.allTests('skipped')])
      .filter((test) => {
        const result = test.result();
        return result.state !== 'skipped' || result.note !== NEEDS_ORDINARY_USER;
      });
    if (skipped.length === 0) return;
    const names = skipped.map((test) => `  ${test.module.relativeModuleId} > ${test.fullName}`);
    console.error(`With CI and NLPQL_CONFORMANCE_DIR set, no test may skip:\n${names.join('\n')}`);
    process.exitCode = 1;
  }
}
