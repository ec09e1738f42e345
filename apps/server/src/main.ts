import { exitCodeFor, exitOnSignals } from './cli/exit.ts';
import { createProgram } from './cli/program.ts';
import { Failure } from './errors.ts';
import { removeAbandonedScratch } from './stores/embedded/scratch-store.ts';

exitOnSignals(true);
// The terminal was closed. Leaving through `exit` removes temporary patient data.
process.on('SIGHUP', () => process.exit(129));
// Only progress and diagnostics go there, and the work matters more than they do.
process.stderr.on('error', () => undefined);
// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  const failure = new Failure('write-failed', `The output could not be written (${error.code}).`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : exitCodeFor(failure));
});

try {
  await removeAbandonedScratch();
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
