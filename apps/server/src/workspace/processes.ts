import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { systemCode } from './files.ts';

/** When a process started, which tells it from a later one with its id. Empty except on Linux. */
function startOf(pid: number): string {
  const status = orEmpty(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields[0] === 'Z' ? 'ended' : (fields[19] ?? '');
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Names the space in which this process's id has its meaning. */
const MACHINE = createHash('sha256')
  .update(hostname() + orEmpty(() => readlinkSync('/proc/self/ns/pid')))
  .digest('hex')
  .slice(0, 12);

/** This process, named so that another can tell whether it still runs. */
export const THIS_PROCESS = [MACHINE, process.pid, startOf(process.pid)].join('_');

/**
 * What became of the process whose name starts this text. It is `unsure` where start times are
 * unknown, since its id may have passed to another program.
 */
export function processState(name: string): 'running' | 'ended' | 'unsure' | 'elsewhere' {
  const [machine, pid, started] = name.split('_');
  if (machine !== MACHINE) return 'elsewhere';
  const actual = startOf(Number(pid));
  if (actual !== '') return actual === started ? 'running' : 'ended';
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (systemCode(error) !== 'EPERM') return 'ended';
  }
  return 'unsure';
}
