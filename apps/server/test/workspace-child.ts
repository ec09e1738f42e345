// A second process for the fault tests: `workspace-child.ts DIR TASK [ARGUMENT...]`.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { putDraft } from '../src/workspace/drafts.ts';
import {
  deletePhenotype,
  getPhenotype,
  renamePhenotype,
  savePhenotype,
} from '../src/workspace/phenotypes.ts';
import { Reviews } from '../src/workspace/reviews.ts';
import { openWorkspace } from '../src/workspace/workspace.ts';

const [dir, task, ...rest] = process.argv.slice(2) as [string, string, ...string[]];
const workspace = await openWorkspace(dir);

const mark = (review: string, id: string, note = '') =>
  new Reviews(workspace, { reviewer: '' }).setVerdict(review, {
    id,
    verdict: 'case',
    note,
    reviewer: '',
  });

async function edit(change: (source: string) => string) {
  const { source, revision } = await getPhenotype(workspace, 'Sepsis');
  await savePhenotype(
    workspace,
    'Sepsis',
    { source: change(source), baseRevision: revision },
    undefined,
  );
}

const tasks: Record<string, (...args: string[]) => Promise<unknown>> = {
  /** Saves long texts and verdicts until killed, printing each round that is done. */
  async churn(review, prefix) {
    for (let round = 0; ; round++) {
      const id = `${prefix}.${round}`;
      await edit(() => `${id}\n`.repeat(100_000));
      await mark(review, id, 'n'.repeat(10_000));
      console.log(id);
    }
  },

  /** Once told to start, adds 25 lines, retrying on conflict, and 25 verdicts. */
  async compete(review, prefix) {
    console.log('ready');
    await new Promise((start) => process.stdin.once('end', start).resume());
    for (let round = 0; round < 25;) {
      try {
        await edit((source) => `${source}${prefix}${round}\n`);
        await mark(review, `${prefix}${round++}`);
      } catch (error: any) {
        if (error.kind !== 'conflict') throw error;
      }
    }
  },

  /** Is killed just before the nth rename of a file that the operation makes. */
  async die(operation, nth) {
    const { rename } = fs;
    let count = 0;
    fs.rename = (from, to) => {
      if (++count === Number(nth)) process.kill(process.pid, 'SIGKILL');
      return rename(from, to);
    };
    syncBuiltinESMExports();
    if (operation === 'save') await edit(() => 'new');
    if (operation === 'rename') await renamePhenotype(workspace, 'Sepsis', 'Shock');
    if (operation === 'delete') await deletePhenotype(workspace, 'Sepsis', undefined);
  },

  /** Tries writes that are too large for its file size limit, printing how each ends. */
  async overfill(review, draft) {
    const source = 'x'.repeat(10_000);
    const writes = [
      () => edit(() => source),
      () =>
        putDraft(workspace, draft, { phenotype: 'Sepsis', source, baseRevision: null }, undefined),
      () => mark(review, '2', source),
    ];
    for (const write of writes) {
      console.log(await write().then(String, (error) => `${error.kind}: ${error.message}`));
    }
  },

  hold: () =>
    workspace.change(() => {
      console.log('held');
      return new Promise(() => process.stdin.resume());
    }),
};

await tasks[task]!(...rest);
