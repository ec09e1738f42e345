/** Flags that several commands share. */
import type { Note } from '@nlpql/tasks';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { DATE_ORDERS, DECIMAL_MARKS } from '../import/index.ts';
import type { ImportOptions } from '../import/index.ts';
import { NOTE_LIMITS } from '../notes/limits.ts';
import { QUERY_LIMITS } from '../stores/limits.ts';
import { columnOption } from './column-option.ts';

export interface StoreFlags {
  readonly mongo?: string;
  readonly collection?: string;
  readonly workspace?: string;
  readonly queryTimeout?: number;
}

export type FileFlags = Pick<ImportOptions, 'encoding' | 'dateOrder' | 'decimalMark'>;

export interface JobFlags extends StoreFlags, FileFlags {
  readonly data?: string;
  readonly job?: string;
  readonly notes?: readonly string[];
  readonly column?: Partial<Record<keyof Note, string>>;
  readonly workers?: number;
  /** `serve` sets it. It is no flag. */
  readonly serving?: boolean;
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= 86_400) return value;
  throw new InvalidArgumentError('Give a number of seconds, up to a day.');
}

export function withStoreFlags(command: Command): Command {
  return command
    .option(
      '--mongo <uri>',
      'a MongoDB URI, or "local" for one kept in the workspace (or MONGODB_URI)',
    )
    .option('--collection <name>', 'the collection of results (default: phenotype_results)')
    .option(
      '--workspace <dir>',
      'the workspace folder (default: NLPQL_WORKSPACE, or ~/nlpql-workspace)',
    )
    .option(
      '--query-timeout <seconds>',
      `the time limit of one query (default: ${QUERY_LIMITS.seconds})`,
      seconds,
    );
}

export function withFileFlags(command: Command): Command {
  return command
    .option('--encoding <name>', "the file's encoding, where it cannot be told")
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(DATE_ORDERS))
    .addOption(
      new Option('--decimal-mark <mark>', 'how to read 1.234 and 1,234').choices(DECIMAL_MARKS),
    );
}

function workers(text: string): number {
  const value = /^\d+$/.test(text) ? Number(text) : 0;
  if (value >= 1 && value <= NOTE_LIMITS.workers) return value;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${NOTE_LIMITS.workers}.`);
}

export function notesOption(): Option {
  return new Option('--notes <paths...>', 'files or folders of notes; - is standard input');
}

export function withNotesFlags(command: Command): Command {
  return command
    .addOption(notesOption())
    .addOption(columnOption())
    .option('--workers <number>', 'threads that run tasks (default: one a core, up to 8)', workers);
}

/** The flags that choose one job. */
export function withJobFlags(command: Command): Command {
  command
    .addOption(new Option('--data <file>', 'read the results from a file').conflicts('mongo'))
    .option('--job <id>', 'the job; it may be left out when there is one');
  return withFileFlags(withStoreFlags(command));
}

export function contextOption(): Option {
  return new Option('--context <context>', "overrides the file's context")
    .choices(['patient', 'document'])
    .argParser((text) => {
      if (/^(?:patient|document)$/i.test(text)) return text.toLowerCase();
      throw new InvalidArgumentError('Allowed choices are patient, document.');
    });
}

/** The first format is the default. */
export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'what to print').choices(formats).default(formats[0]);
}
