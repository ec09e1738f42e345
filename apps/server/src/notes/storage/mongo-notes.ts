/**
 * Notes in three collections beside the results: one document for each note, one for each block's
 * index, and one record for each job. The record also lists the parts that are being filled or
 * dropped, so each step is one write to one document, and whoever writes next clears up after a
 * process that died.
 */
import { randomUUID } from 'node:crypto';
import type { Note } from '@nlpql/tasks';
import type { Binary, Collection } from 'mongodb';
import { Failure } from '../../errors.ts';
import { storedJobId } from '../../import/job-id.ts';
import { jobChanged } from '../../stores/jobs.ts';
import type { Connection } from '../../stores/mongo/connection.ts';
import { isUnauthorized } from '../../stores/mongo/errors.ts';
import { indexOf, lineOf } from './note-block.ts';
import type { HeaderRow } from './note-block.ts';
import { NOTES_FORMAT_VERSION, parseRecord } from './note-store.ts';
import type { NotePart, NotesRecord, NoteStore, OpenPart, PartWriter } from './note-store.ts';

const HEARTBEAT_MS = 3000;
const SILENCE_MS = 60_000;
const ON_PRIMARY = { readPreference: 'primary' } as const;

interface RecordDocument {
  _id: string;
  formatVersion: number;
  name?: string;
  parts: NotePart[];
  /** For each part that an import is filling, when that last showed life, by the server's clock. */
  filling: Record<string, Date>;
  dropping: string[];
}

const idOf = (part: string, place: number): string => `${part}:${String(place).padStart(9, '0')}`;
const inPart = (part: string): { _id: { $gt: string; $lt: string } } => ({
  _id: { $gt: `${part}:`, $lt: `${part};` },
});
const DROP_PARTS = { $concatArrays: ['$dropping', '$parts.id'] };

export class MongoNotes implements NoteStore {
  private readonly connection: Connection;
  private readonly notes: Collection<Note & { _id: string; job_id: string | number }>;
  private readonly blocks: Collection<{ _id: string; headers: string; signatures: Uint8Array }>;
  private readonly jobs: Collection<RecordDocument>;

  constructor(connection: Connection) {
    const name = `${connection.results.collectionName}_notes`;
    this.connection = connection;
    this.notes = connection.db.collection(name);
    this.blocks = connection.db.collection(`${name}_index`);
    this.jobs = connection.db.collection(`${name}_jobs`, ON_PRIMARY);
  }

  async records(): Promise<{ records: NotesRecord[]; damaged: string[] }> {
    const records: NotesRecord[] = [];
    const damaged: string[] = [];
    for (const document of await this.documents()) {
      try {
        records.push(this.recordOf(document));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        damaged.push(error.message);
      }
    }
    return { records, damaged };
  }

  async find(job: string): Promise<NotesRecord | undefined> {
    const [document] = await this.documents(job);
    return document && this.recordOf(document);
  }

  async openPart(job: string, part: NotePart): Promise<OpenPart> {
    const { connection } = this;
    const rows = await connection.all<{ headers: string; signatures: Binary }>(
      connection.db.collection(this.blocks.collectionName),
      [{ $match: inPart(part.id) }, { $sort: { _id: 1 } }],
    );
    const blocks = rows.map(({ headers, signatures }) => ({
      headers: JSON.parse(headers) as HeaderRow[],
      signatures: signatures.value(),
    }));
    const lines: OpenPart['lines'] = async (places, signal) => {
      const ids = places.map((place) => idOf(part.id, place));
      const notes = await connection.all<Note>(
        connection.db.collection(this.notes.collectionName),
        [{ $match: { _id: { $in: ids } } }, { $sort: { _id: 1 } }],
        // A run has more queries at once than one signal may have listeners.
        { signal: signal && AbortSignal.any([signal]) },
      );
      if (notes.length !== ids.length) throw jobChanged(job);
      return new TextEncoder().encode(notes.map(lineOf).join(''));
    };
    return { blocks, lines };
  }

  async createPart(job: string): Promise<PartWriter> {
    const id = randomUUID();
    const mark = `filling.${id}`;
    const whileFilling = { _id: job, [mark]: { $exists: true } };
    const beat = { $currentDate: { [mark]: true } } as const;
    await this.write(async () => {
      await this.sweep();
      const empty = { formatVersion: NOTES_FORMAT_VERSION, parts: [], dropping: [] };
      await this.jobs.updateOne({ _id: job }, { $setOnInsert: empty, ...beat }, { upsert: true });
    });
    const heartbeat = setInterval(
      () => void this.jobs.updateOne(whileFilling, beat).catch(() => undefined),
      HEARTBEAT_MS,
    ).unref();
    let place = 0;
    /** The server takes one block while the next is read. */
    let pending: Promise<unknown> = Promise.resolve();
    return {
      id,
      add: async (block) => {
        const { headers, signatures } = indexOf(block);
        const index = { _id: idOf(id, place), headers: JSON.stringify(headers), signatures };
        const job_id = storedJobId(job);
        const notes = block.map(({ note }) => ({ _id: idOf(id, place++), job_id, ...note }));
        await pending;
        pending = this.write(async () => {
          await this.notes.insertMany(notes);
          await this.blocks.insertOne(index);
        });
        // The next call reports a failure.
        pending.catch(() => undefined);
      },
      commit: ({ name, parts }, expected) =>
        this.write(async () => {
          await pending;
          const kept = parts.map((part) => part.id);
          const unchanged = expected && {
            $expr: { $eq: ['$parts.id', { $literal: expected.map((part) => part.id) }] },
          };
          const { matchedCount } = await this.jobs.updateOne({ ...whileFilling, ...unchanged }, [
            { $set: { dropping: { $setDifference: [DROP_PARTS, { $literal: kept }] } } },
            { $set: { parts: { $literal: parts }, name: { $literal: name ?? job } } },
            { $unset: mark },
          ]);
          if (matchedCount === 0 && (await this.jobs.findOne(whileFilling))) return false;
          clearInterval(heartbeat);
          if (matchedCount === 0) {
            const message = 'The import lost touch with MongoDB for a minute. Nothing was stored.';
            throw new Failure('unavailable', message);
          }
          await this.sweep().catch(() => undefined);
          return true;
        }),
      abort: () =>
        this.write(async () => {
          clearInterval(heartbeat);
          await pending.catch(() => undefined);
          await this.jobs.updateOne(
            { _id: job, 'parts.id': { $ne: id } },
            { $unset: { [mark]: true }, $addToSet: { dropping: id } },
          );
          await this.sweep();
        }),
    };
  }

  async rename(job: string, name: string): Promise<void> {
    await this.write(() => this.jobs.updateOne({ _id: job }, { $set: { name } }));
  }

  delete(job: string): Promise<void> {
    return this.write(async () => {
      await this.jobs.updateOne({ _id: job }, [{ $set: { dropping: DROP_PARTS, parts: [] } }]);
      await this.sweep();
    });
  }

  /** An account that may read only the results finds none. */
  private documents(job?: string): Promise<RecordDocument[]> {
    const filter = { ...(job === undefined ? {} : { _id: job }), 'parts.0': { $exists: true } };
    const { db } = this.connection;
    return this.connection.read(async () => {
      try {
        return await db.collection<RecordDocument>(this.jobs.collectionName).find(filter).toArray();
      } catch (error) {
        if (isUnauthorized(error)) return [];
        throw error;
      }
    });
  }

  private recordOf(document: RecordDocument): NotesRecord {
    const { _id: id } = document;
    return parseRecord({ ...document, id }, `The record of job ${id} in ${this.jobs.namespace}`);
  }

  private write<T>(work: () => Promise<T>): Promise<T> {
    return this.connection.guard(work);
  }

  /** Removes the parts that were replaced or deleted, and those of imports that have gone silent. */
  private async sweep(): Promise<void> {
    const ours = { formatVersion: NOTES_FORMAT_VERSION };
    for (const { _id, filling, dropping } of await this.jobs.find(ours).toArray()) {
      for (const id of Object.keys(filling)) {
        const mark = `filling.${id}`;
        const silent = { $lt: [`$${mark}`, { $subtract: ['$$NOW', SILENCE_MS] }] };
        const { matchedCount } = await this.jobs.updateOne(
          { _id, [mark]: { $exists: true }, $expr: silent },
          { $unset: { [mark]: true }, $addToSet: { dropping: id } },
        );
        if (matchedCount > 0) dropping.push(id);
      }
      for (const id of dropping) {
        await this.notes.deleteMany(inPart(id));
        await this.blocks.deleteMany(inPart(id));
        await this.jobs.updateOne({ _id }, { $pull: { dropping: id } });
      }
    }
    await this.jobs.deleteMany({ ...ours, parts: [], filling: {}, dropping: [] });
  }
}
