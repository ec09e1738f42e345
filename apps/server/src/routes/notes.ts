import { basename } from 'node:path';
import * as api from '@nlpql/api';
import { z } from 'zod';
import type { Engine } from '../engine/engine.ts';
import { listNotes, readNote } from '../engine/notes.ts';
import { withTasks } from '../engine/tasks.ts';
import { Failure } from '../errors.ts';
import { route, type Route } from '../http/route.ts';
import { jobIdFromName, NOTE_FIELDS, readNotes } from '../import/index.ts';
import type { NoteColumns } from '../import/index.ts';
import { importNotes } from '../notes/import-notes.ts';
import { StoreWithNotes } from '../notes/store-with-notes.ts';
import { groupsShown } from '../workspace/disclosure.ts';
import { whileWorking } from './progress-lines.ts';
import { withUpload } from './uploads.ts';

const columnsSchema = z.partialRecord(z.enum(NOTE_FIELDS), z.string());

function columnsIn(text: string | undefined): NoteColumns {
  try {
    return columnsSchema.parse(JSON.parse(text ?? '{}'));
  } catch (cause) {
    const message = `columns must be JSON that names a column for some of ${NOTE_FIELDS.join(', ')}.`;
    throw new Failure('invalid-input', message, { cause });
  }
}

export function noteRoutes(engine: Engine, workspace: string): Route[] {
  function storeWithNotes(): StoreWithNotes {
    if (engine.store instanceof StoreWithNotes) return engine.store;
    throw new Failure('usage', 'This store keeps no notes.');
  }

  return [
    route(
      api.listNotes,
      {
        action: 'read',
        of: (_, { notes }) =>
          groupsShown(
            'patient',
            notes.map(({ subject }) => subject),
          ),
      },
      async ({ params, body, signal }) => listNotes(await engine.job(params.job), body, signal),
    ),
    route(
      api.getNote,
      { action: 'read', of: (_, { note }) => groupsShown('document', [note.report_id], [note]) },
      async ({ params, body, signal }) => {
        const job = await withTasks(await engine.job(params.job), body.tasks, { signal });
        return readNote(job, body, signal);
      },
    ),
    route(
      api.importNotes,
      {
        action: 'import',
        of: (_, line) => ('summary' in line ? { job: line.summary.job } : undefined),
      },
      (request) => {
        const { query, signal } = request;
        const columns = columnsIn(query.columns);
        return withUpload(workspace, request, async function* (files) {
          const reader = readNotes(files, { ...query, columns, signal });
          const name = basename(query.fileName).slice(0, 100);
          const job = query.job ?? jobIdFromName(name);
          const importing = importNotes(storeWithNotes(), reader.batches, {
            ...query,
            job,
            name,
            signal,
          });
          const imported = yield* whileWorking(importing, () => reader.progress());
          const { notes: remarks, ...read } = reader.summary();
          yield { summary: { ...read, ...imported, remarks: [...remarks, ...imported.remarks] } };
        });
      },
    ),
    route(api.deleteNotes, { action: 'delete' }, async ({ params }) => {
      await storeWithNotes().deleteNotes(params.job);
      return {};
    }),
  ];
}
