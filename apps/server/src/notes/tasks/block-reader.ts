import { excerpt, formatCount } from '@nlpql/evaluator';
import { prepareTasks } from '@nlpql/tasks';
import type { Mention, Note, TaskRunner, TaskSpec } from '@nlpql/tasks';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../errors.ts';
import { NOTE_LIMITS } from '../limits.ts';

export interface TaskBlock {
  /** `TaskSpec[][]` as JSON: for each define, its statements. Text is quick to send and look up. */
  readonly specs: string;
  /** For each statement, in that order, a mark for each note of the block that it reads. */
  readonly wanted: readonly Uint8Array[];
}

interface Prepared {
  /** How many statements each define has. */
  readonly sizes: readonly number[];
  readonly runner: TaskRunner;
}

const known = new LRUCache<string, Prepared>({ max: 8 });

function prepare(specs: string, leftOut: boolean): Prepared {
  const defines = JSON.parse(specs) as TaskSpec[][];
  const runner = prepareTasks(defines.flat(), { leftOut });
  return { sizes: defines.map(({ length }) => length), runner };
}

function refusal({ report_id }: Note, why: string): Failure {
  const advice = 'Use rarer terms, or leave the note out with a filter_query.';
  return new Failure('limit', `The tasks stopped at note ${excerpt(report_id)}. ${why} ${advice}`);
}

/** Reads each note of a block once for all the tasks. */
export class BlockReader {
  private readonly prepared: Prepared;
  private readonly wanted: TaskBlock['wanted'];
  private mentions = 0;

  constructor({ specs, wanted }: TaskBlock, { leftOut }: { readonly leftOut: boolean }) {
    const key = `${leftOut}${specs}`;
    this.prepared = known.get(key) ?? prepare(specs, leftOut);
    known.set(key, this.prepared);
    this.wanted = wanted;
  }

  get defines(): number {
    return this.prepared.sizes.length;
  }

  /** Each define's mentions, by statement, in the note at this place in the block. */
  read(note: Note, place: number): Mention[][][] {
    const { runner, sizes } = this.prepared;
    let found: Mention[][];
    try {
      found = runner.read(
        note.report_text,
        this.wanted.map((marks) => marks[place] === 1),
      );
    } catch (error) {
      throw error instanceof RangeError ? refusal(note, error.message) : error;
    }
    const count = found.reduce((sum, { length }) => sum + length, 0);
    const limits = NOTE_LIMITS.mentions;
    if (count > limits.note || (this.mentions += count) > limits.block) {
      const why = `They may find ${formatCount(limits.note)} mentions in a note, and ${formatCount(limits.block)} in about 500,000 characters.`;
      throw refusal(note, why);
    }
    let at = 0;
    return sizes.map((size) => found.slice(at, (at += size)));
  }
}
