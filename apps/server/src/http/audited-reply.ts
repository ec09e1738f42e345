import type { Endpoint } from '@nlpql/api';
import { type AuditAction, type AuditTarget, recordedChunks } from '../workspace/audit-log.ts';
import type { Disclosure, GroupIds } from '../workspace/disclosure.ts';
import type { Auditor } from './audit.ts';
import { chunksOf, type FileReply } from './streams.ts';

interface AuditedRequest {
  readonly endpoint: Endpoint;
  readonly action: AuditAction;
  readonly user: string | undefined;
  readonly job: string | undefined;
  readonly targetsOf: (reply: unknown) => AuditTarget | readonly AuditTarget[] | undefined;
  readonly disclosure: Disclosure;
  readonly auditor: Auditor;
}

/** The same reply, of which no part can be sent before it is in the audit log. */
export async function audited(reply: unknown, request: AuditedRequest): Promise<unknown> {
  const { endpoint, action, user, job, targetsOf, disclosure, auditor } = request;
  const { method, path, response } = endpoint;

  async function record(part: unknown, ids: GroupIds | undefined): Promise<void> {
    for (const target of [targetsOf(part) ?? (ids ? {} : [])].flat()) {
      await auditor.record({ user, action, job, ...ids, ...target, via: `${method} ${path}` });
    }
  }

  if (!('transfer' in response)) {
    await record(reply, disclosure.takeNew());
    return reply;
  }
  if (response.transfer === 'download') {
    const file = reply as FileReply;
    const content = recordedChunks(chunksOf(file), disclosure, (ids) => record(file, ids));
    return { ...file, content };
  }
  return (async function* lines() {
    for await (const line of reply as AsyncIterable<unknown>) {
      await record(line, disclosure.takeNew());
      yield line;
    }
  })();
}
