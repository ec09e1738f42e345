import { Failure } from '../errors.ts';
import type { AuditAction, AuditEvent, AuditLog, AuditTarget } from '../workspace/audit-log.ts';
import type { Log } from './log.ts';

/** Declares that a route shows nothing about any one patient, and changes no job or review. */
export const NO_PATIENT_DATA = null;

/** What the audit log says of a route. Its job is `params.job` unless `of` names one. */
export interface Audit<Input, Reply> {
  readonly action: AuditAction;
  /** For a stream of lines it is asked about each. Nothing is recorded for `undefined`. */
  readonly of?: (input: Input, reply: Reply) => AuditTarget | readonly AuditTarget[] | undefined;
}

/** The audit log as requests use it. */
export interface Auditor {
  /** Before the work: refuses a request that could not be recorded. */
  admit(): Promise<void>;
  /** After the work, and before its answer is sent. */
  record(event: AuditEvent): Promise<void>;
}

const DISCLOSING: ReadonlySet<AuditAction> = new Set(['list', 'read', 'export', 'download']);

/**
 * Where the log is `required`, no patient data is sent unrecorded. Otherwise a workspace on a full
 * or read-only disk stays readable. A change that has been made is never reported as failed.
 */
export function createAuditor(auditLog: AuditLog, required: boolean, log: Log): Auditor {
  async function attempt(work: Promise<void>, refuses: boolean): Promise<void> {
    try {
      await work;
    } catch (cause) {
      if (!(cause instanceof Failure)) throw cause;
      log.error({ err: cause.cause }, 'the audit log cannot be written');
      if (!refuses) return;
      const message = `This cannot be recorded in the audit log, so it was refused. ${cause.message}`;
      throw new Failure('write-failed', message, { cause });
    }
  }
  return {
    admit: async () => (required ? attempt(auditLog.check(), true) : undefined),
    record: (event) => attempt(auditLog.append(event), required && DISCLOSING.has(event.action)),
  };
}
