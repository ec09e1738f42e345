import { exitCodeFor, exitOnSignals } from './cli/exit.ts';
import { createProgram } from './cli/program.ts';
import { Failure } from './errors.ts';

exitOnSignals(true);
// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  const failure = new Failure('write-failed', `The output could not be written (${error.code}).`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : exitCodeFor(failure));
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
