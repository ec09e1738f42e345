import { Command } from 'commander';
import { Failure } from '../../errors.ts';
import { withStore } from '../open-store.ts';
import { withStoreFlags } from '../options.ts';
import type { StoreFlags } from '../options.ts';
import { print, say } from '../terminal.ts';

interface Flags extends StoreFlags {
  readonly print?: boolean;
  readonly shard?: boolean;
}

function createIndex(flags: Flags): Promise<void> {
  return withStore(flags, async ({ indexes, namespace }) => {
    if (!indexes) throw new Failure('usage', 'Only MongoDB needs an index. Name one with --mongo.');
    const name = `${namespace.database}.${namespace.collection}`;
    const { sharding } = indexes;
    const steps = [
      ...(flags.shard
        ? [{ ...sharding, doing: 'shard a collection', done: 'sharded by hashed _id' }]
        : []),
      {
        command: indexes.command,
        apply: () => indexes.create(),
        doing: 'create indexes',
        done: 'indexed for the workbench',
      },
    ];
    for (const step of steps) {
      if (!flags.print && (await step.apply())) {
        await print(`${name} is ${step.done}.\n`);
        continue;
      }
      if (!flags.print)
        say(`This account may not ${step.doing}. An administrator can, in mongosh:`);
      await print(`${step.command}\n`);
    }
  });
}

export function indexCommand(): Command {
  const command = new Command('index')
    .description('create the MongoDB indexes that make a large job quick')
    .option('--shard', 'on a sharded cluster, also spread the results over the shards')
    .option('--print', 'print the command for mongosh and change nothing');
  return withStoreFlags(command).action(createIndex);
}
