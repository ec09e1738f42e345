import { type Connection, ON_PRIMARY } from './connection.ts';
import { Lease } from './lease.ts';
import { LockedJob } from './locked-job.ts';
import { IS_STAGING, type Registry } from './registry.ts';

/** A staging collection blocks nobody, so its process on another machine gets longer to speak. */
const SILENCE_MS = 60_000;

/** A job whose change cannot be settled now stays readable, and must not stop the work on another. */
async function settleJobs(connection: Connection, registry: Registry): Promise<void> {
  for (const { _id, pending } of await registry.all(ON_PRIMARY)) {
    const job = new LockedJob(connection, registry, _id);
    if (pending && (await job.tryLock().catch(() => false)))
      await job.unlock().catch(() => undefined);
  }
}

async function dropAbandoned(connection: Connection, registry: Registry): Promise<void> {
  const { records } = registry;
  // Listed before the records are read, since a record is made before its collection.
  const listing = { nameOnly: true, authorizedCollections: true, ...ON_PRIMARY } as const;
  const collections = await connection.db.listCollections({}, listing).toArray();
  const used = new Set<string>();
  for (const { _id } of await records.find(IS_STAGING, ON_PRIMARY).toArray()) {
    const lease = new Lease(records, _id);
    if (await lease.take(SILENCE_MS)) await lease.release({ removeRecord: true });
    else used.add(_id).add(`${_id}_old`);
  }
  for (const { pending } of await registry.all(ON_PRIMARY)) {
    if (pending?.kind === 'swap') used.add(pending.backup);
  }
  const prefix = `${records.collectionName}_`;
  for (const { name } of collections) {
    const isOurs =
      name.startsWith(prefix) && /^[0-9a-f]{16}(?:_old)?$/.test(name.slice(prefix.length));
    if (isOurs && !used.has(name)) await connection.drop(name);
  }
}

/** Clears up after killed processes. Every change starts with it. */
export async function recover(connection: Connection, registry: Registry): Promise<void> {
  await settleJobs(connection, registry);
  await dropAbandoned(connection, registry);
}
