/** What the workbench records of a job that it has imported or written into. */
import { randomBytes } from 'node:crypto';
import { Failure } from '../../errors.ts';

export const RECORD_FORMAT_VERSION = 2;

/** The rows that a write replaces: those of this feature with this `owner`. */
export interface OwnedFeature {
  readonly name: string;
  readonly owner: string;
}

/**
 * A change that is under way, or whose process was killed. It tells readers what to read, and the
 * next writer what to do: undo an `insert` or a `swap`, and finish a `sweep` or a `delete`.
 */
export type Pending =
  /** Rows marked with `change` are going in, and do not count yet. */
  | { readonly kind: 'insert'; readonly change: string }
  /** Rows are being taken out and put in. The job as it was is in the collection `backup`. */
  | {
      readonly kind: 'swap';
      readonly change: string;
      readonly backup: string;
      /** Set for an import that format 1 left unfinished, whose rows were never in the job. */
      readonly unfinished?: { readonly clear: boolean; readonly idPrefix?: string };
    }
  /** The write `change` counts. The rows that it replaced do not, and are being removed. */
  | { readonly kind: 'sweep'; readonly change: string; readonly features: readonly OwnedFeature[] }
  | { readonly kind: 'delete' };

/** A token for the whole job and one for each written feature, so a write disturbs only its readers. */
export interface Tokens {
  readonly job: string;
  readonly features: readonly { readonly name: string; readonly token: string }[];
}

export interface JobRecord {
  readonly _id: string;
  readonly name?: string;
  /** False for a job of ClarityNLP's that the workbench only wrote into. */
  readonly imported: boolean;
  /** It was imported under format 1, which put no mark on its rows. */
  readonly unmarked?: boolean;
  readonly pending?: Pending;
  /** Renewed when the rows that count change. */
  readonly committed: Tokens;
  /** Renewed before any row moves, so a reader can tell that its query ran undisturbed. */
  readonly disturbed: Tokens;
}

/** In format 1 an import counted from `clearing` on, and was read from `staging` until `ready`. */
interface Format1 {
  readonly _id: string;
  readonly formatVersion: 1;
  readonly state: 'filling' | 'clearing' | 'merging' | 'ready' | 'deleting';
  readonly name?: string;
  readonly staging: string;
  readonly idPrefix?: string;
}

/** A job's record as stored. A staging collection's record has the same first fields, and `staging`. */
export type StoredRecord =
  | Format1
  | (Partial<JobRecord> & {
      readonly _id: string;
      readonly formatVersion: typeof RECORD_FORMAT_VERSION;
      readonly state: 'ready' | 'filling';
      readonly staging: string;
    });

export const newToken = (): string => randomBytes(8).toString('hex');

export function blankRecord(_id: string): JobRecord {
  const tokens = { job: '', features: [] };
  return { _id, imported: false, committed: tokens, disturbed: tokens };
}

/** With new tokens for these features, or for the whole job. */
export function renewed(tokens: Tokens, features?: readonly string[]): Tokens {
  if (!features) return { job: newToken(), features: [] };
  const kept = tokens.features.filter(({ name }) => !features.includes(name));
  return {
    ...tokens,
    features: [...kept, ...features.map((name) => ({ name, token: newToken() }))],
  };
}

/** Text that changes when the tokens of these features, or of any, do. */
export function tokenOf({ job, features }: Tokens, among?: readonly unknown[]): string {
  const own = features.filter(({ name }) => among?.includes(name) ?? true);
  return job + own.map(({ token }) => token).join('');
}

function fromFormat1({ _id, name, state, staging, idPrefix }: Format1): JobRecord {
  const committed = { job: staging, features: [] };
  const disturbed = { job: staging + state, features: [] };
  const record = { _id, name, imported: true, unmarked: true, committed, disturbed };
  if (state === 'deleting') return { ...record, pending: { kind: 'delete' } };
  if (state === 'ready') return record;
  const unfinished = { clear: state === 'clearing', idPrefix };
  return { ...record, pending: { kind: 'swap', change: staging, backup: staging, unfinished } };
}

export function fromStored(stored: StoredRecord): JobRecord {
  if (stored.formatVersion === 1) return fromFormat1(stored);
  const { _id, name, imported = false, unmarked, pending, committed, disturbed } = stored;
  if (stored.formatVersion > RECORD_FORMAT_VERSION)
    throw new Failure(
      'unavailable',
      `Job ${_id} is from a newer NLPQL Workbench. Upgrade to open it.`,
    );
  if (!committed || !disturbed) return blankRecord(_id);
  return { _id, name, imported, unmarked, pending, committed, disturbed };
}

/** A workbench that knows only format 1 would offer to delete any job whose `state` is `ready`. */
export function toStored(record: JobRecord): StoredRecord {
  const state = record.imported ? 'ready' : 'filling';
  return { ...record, formatVersion: RECORD_FORMAT_VERSION, state, staging: '' };
}
