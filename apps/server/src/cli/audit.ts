import { userInfo } from 'node:os';
import { Failure } from '../errors.ts';
import { type AuditEvent, AuditLog, recordedChunks } from '../workspace/audit-log.ts';
import type { Disclosure } from '../workspace/disclosure.ts';
import { isWorkspace } from '../workspace/workspace.ts';
import type { JobFlags } from './options.ts';
import { mongoUri, workspaceDir } from './places.ts';
import { say } from './terminal.ts';

let hasWarned = false;

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that no account has.
    return `uid ${process.getuid?.()}`;
  }
}

/** Adds an entry under the system account's name. Work on a loose file makes no workspace for it. */
export async function recordCommand(
  flags: JobFlags,
  command: string,
  event: Omit<AuditEvent, 'user' | 'via'>,
): Promise<void> {
  const dir = workspaceDir(flags);
  if (mongoUri(flags) === undefined && !(await isWorkspace(dir))) return;
  try {
    await new AuditLog(dir).append({ ...event, user: accountName(), via: `nlpql ${command}` });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (!hasWarned) say(`This is not recorded in the audit log. ${error.message}`);
    hasWarned = true;
  }
}

/** A command's output, recorded as an export of the patients that `disclosure` gathers. */
export function recorded<Chunk extends { readonly length: number }>(
  flags: JobFlags,
  command: string,
  job: string | undefined,
  disclosure: Disclosure,
  chunks: AsyncIterable<Chunk>,
): AsyncIterable<Chunk> {
  return recordedChunks(chunks, disclosure, (ids) =>
    recordCommand(flags, command, { action: 'export', job, ...ids }),
  );
}
