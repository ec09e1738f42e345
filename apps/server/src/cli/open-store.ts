import { listed } from '@nlpql/evaluator';
import { DEMO_JOB, DEMO_JOB_ID, loadDemo } from '../demo/index.ts';
import type { CachedJob } from '../engine/cached-job.ts';
import { Engine } from '../engine/engine.ts';
import { Failure } from '../errors.ts';
import { NOTES_DEMO_ID, notesDemo } from '../notes/demo-job.ts';
import { FileNotes } from '../notes/storage/file-notes.ts';
import { temporaryNotes } from '../notes/storage/temporary-notes.ts';
import { StoreWithNotes } from '../notes/store-with-notes.ts';
import type { NotesOptions } from '../notes/store-with-notes.ts';
import { TaskPool } from '../notes/tasks/task-pool.ts';
import { EmbeddedStore } from '../stores/embedded/embedded-store.ts';
import { ScratchStore } from '../stores/embedded/scratch-store.ts';
import { checkJobId } from '../stores/jobs.ts';
import { LayeredStore } from '../stores/layered-store.ts';
import type { Store } from '../stores/store.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { recordCommand } from './audit.ts';
import { importFile, remarksOf } from './import-file.ts';
import type { JobFlags } from './options.ts';
import { mongoUri, workspaceDir } from './places.ts';
import { noteFiles } from './read-notes.ts';
import { say } from './terminal.ts';

async function using<T>(
  store: StoreWithNotes,
  work: (store: StoreWithNotes) => Promise<T>,
): Promise<T> {
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

async function loadData(store: Store, flags: JobFlags): Promise<void> {
  const { data, encoding, dateOrder, decimalMark } = flags;
  if (data === undefined) return;
  try {
    const summary = await importFile(data, store, { encoding, dateOrder, decimalMark });
    remarksOf(summary).forEach(say);
    // Only MongoDB keeps the file's results after this process.
    for (const { id } of store.kind === 'mongodb' ? summary.jobs : [])
      await recordCommand(flags, 'serve', { action: 'import', job: id });
  } catch (error) {
    if (!(error instanceof Failure && error.kind === 'conflict')) throw error;
    say(
      `MongoDB already has the job in ${data}, and keeps its own. nlpql import --replace replaces it.`,
    );
  }
}

function notesOptions(flags: JobFlags): NotesOptions {
  const isOwnStore = ['local', undefined].includes(mongoUri(flags));
  const hasDemo = isOwnStore && (flags.serving === true || flags.job === NOTES_DEMO_ID);
  return {
    workspace: workspaceDir(flags),
    pool: new TaskPool(flags.workers),
    seconds: flags.queryTimeout,
    demo: hasDemo ? notesDemo() : undefined,
  };
}

/** The notes of `--notes` join the job of `--job` or `--data`, and are not stored. */
async function loadNotes(store: StoreWithNotes, flags: JobFlags): Promise<void> {
  if (!flags.notes) {
    if (Object.keys(flags.column ?? {}).length === 0) return;
    throw new Failure('usage', '--column goes with --notes.');
  }
  const files = noteFiles(flags, 'Reading');
  const isInData = flags.data !== undefined && store.kind === 'embedded';
  const id = isInData ? await chooseJob(store, flags) : (flags.job ?? files.job);
  checkJobId(id);
  const notes = await temporaryNotes(files.batches, await files.date());
  files.remarks().forEach(say);
  store.file = { id, name: files.name, count: notes.count, notes: async () => notes };
}

async function withMongo<T>(
  uri: string,
  flags: JobFlags,
  work: (store: StoreWithNotes) => Promise<T>,
): Promise<T> {
  const { connectMongo, MongoNotes, startWorkspaceMongod } = await import('./mongodb.ts');
  const options = { collection: flags.collection, seconds: flags.queryTimeout };
  const prepared = async (store: StoreWithNotes): Promise<T> => {
    await loadData(store, flags);
    const isEmpty =
      uri === 'local' && (await store.jobs()).jobs.every(({ origin }) => origin === 'demo');
    if (isEmpty) await loadDemo(store);
    await loadNotes(store, flags);
    return work(store);
  };
  const open = async (address: string): Promise<StoreWithNotes> => {
    const results = await connectMongo(address, options);
    return new StoreWithNotes(results, new MongoNotes(results.connection), notesOptions(flags));
  };
  if (uri !== 'local') return using(await open(uri), prepared);
  const mongod = await startWorkspaceMongod((await openWorkspace(workspaceDir(flags))).dir, say);
  try {
    return await using(await open(mongod.uri), prepared);
  } finally {
    await mongod.stop();
  }
}

/** Opens the store that the flags name, and closes it after the work. It never picks another. */
export async function withStore<T>(
  flags: JobFlags,
  work: (store: StoreWithNotes) => Promise<T>,
): Promise<T> {
  const uri = mongoUri(flags);
  if (uri !== undefined) return withMongo(uri, flags, work);
  const workspace = new EmbeddedStore(workspaceDir(flags), flags.queryTimeout);
  await workspace.tidy();
  const file = flags.data === undefined ? undefined : new ScratchStore(flags.queryTimeout);
  const results = new LayeredStore(workspace, DEMO_JOB, file);
  const notes = new FileNotes(workspaceDir(flags));
  await notes.tidy();
  return using(new StoreWithNotes(results, notes, notesOptions(flags)), async (store) => {
    if (file) await loadData(file, flags);
    await loadNotes(store, flags);
    return work(store);
  });
}

async function chooseJob(store: Store, flags: JobFlags): Promise<string> {
  if (flags.job !== undefined && flags.data === undefined) return flags.job;
  const { jobs, damaged } = await store.jobs();
  const own = jobs.filter(({ origin }) =>
    flags.data === undefined ? origin !== 'demo' : origin === 'file',
  );
  const ids = own.map(({ id }) => id);
  const list = ids.length > 10 ? `${ids.slice(0, 10).join(', ')} and others` : listed(ids, 'and');
  if (flags.job !== undefined) {
    if (ids.includes(flags.job)) return flags.job;
    throw new Failure('not-found', `${flags.data} has no job ${flags.job}. It has ${list}.`);
  }
  if (damaged[0] && flags.data === undefined)
    throw new Failure('unavailable', `${damaged[0]} Or name another job with --job.`);
  if (ids.length > 1) throw new Failure('usage', `Choose a job with --job. There are ${list}.`);
  if (ids[0] !== undefined) return ids[0];
  if (store.kind === 'mongodb') {
    const { database, collection } = store.namespace;
    throw new Failure('not-found', `${database}.${collection} holds no job.`);
  }
  say('The workspace has no job, so this uses the synthetic demo job.');
  return DEMO_JOB_ID;
}

/** Opens the one job that the flags name. */
export function withJob<T>(
  flags: JobFlags,
  work: (job: CachedJob, store: Store) => Promise<T>,
): Promise<T> {
  return withStore(flags, async (store) =>
    work(await new Engine(store).job(store.file?.id ?? (await chooseJob(store, flags))), store),
  );
}
