import { counted } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';

export const QUERY_LIMITS = {
  /** The default for one query; `--query-timeout` changes it. */
  seconds: 300,
  /** Queries that MongoDB works on at once. More wait their turn. */
  running: 8,
  waiting: 100,
} as const;

export function tookTooLong(seconds: number): Failure {
  return new Failure(
    'limit',
    `The query ran past the limit of ${counted(seconds, 'second')}. --query-timeout raises it.`,
  );
}
