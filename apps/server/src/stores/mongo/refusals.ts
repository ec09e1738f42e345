/** Why MongoDB refused to store rows. The server's own words can quote data, so they are not shown. */
import { counted } from '@nlpql/evaluator';
import type { MongoServerError } from 'mongodb';

export function refusedByValidator(namespace: string, rows?: number): string {
  return `The validator of ${namespace} refuses ${rows === undefined ? 'a result' : counted(rows, 'result')}.`;
}

const LIST_IN_SHARD_KEY =
  'a field of its shard key is a list in one of them. In rows by document, and in some files, subject is a list. Shard by _id instead; nlpql index --shard --print gives the commands';

const REASONS = new Map<unknown, string>([
  [61, LIST_IN_SHARD_KEY],
  [51185, LIST_IN_SHARD_KEY],
  [171, 'one of its indexes covers two fields that are both lists in one of them'],
  [16766, 'it has a hashed index on a field that is a list in one of them'],
  [10334, 'one of them is larger than the 16 MB that a document may be'],
  [14031, "the server's disk is full"],
]);

/** `undefined` if the error is no such refusal. */
export function refusalOf(
  { code, message }: MongoServerError,
  namespace: string,
): string | undefined {
  if (code === 121) return refusedByValidator(namespace);
  const index = code === 11000 ? /index: (\S+)/.exec(message)?.[1] : undefined;
  const duplicate =
    index === '_id_' || index === undefined
      ? "an _id is taken, by another job that is being imported or as the collection's collation compares ids"
      : `its unique index ${index} already has the key of one of them`;
  const reason = code === 11000 ? duplicate : REASONS.get(code);
  return reason && `${namespace} refuses the results: ${reason}.`;
}
