import { Command } from 'commander';
import { Failure } from '../../errors.ts';
import { withStore } from '../open-store.ts';
import { withStoreFlags } from '../options.ts';
import type { StoreFlags } from '../options.ts';
import { print, say } from '../terminal.ts';

interface Flags extends StoreFlags {
  readonly print?: boolean;
}

function createIndex(flags: Flags): Promise<void> {
  return withStore(flags, async ({ indexes, namespace }) => {
    if (!indexes) throw new Failure('usage', 'Only MongoDB needs an index. Name one with --mongo.');
    if (!flags.print && (await indexes.create())) {
      return print(`${namespace.database}.${namespace.collection} is indexed for the workbench.\n`);
    }
    if (!flags.print) say('This account may not create indexes. An administrator can, in mongosh:');
    await print(`${indexes.command}\n`);
  });
}

export function indexCommand(): Command {
  const command = new Command('index')
    .description('create the MongoDB indexes that make a large job quick')
    .option('--print', 'print the command for mongosh and change nothing');
  return withStoreFlags(command).action(createIndex);
}
