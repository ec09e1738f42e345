import { counted, formatCount } from '@nlpql/evaluator';
import { importNotes } from '../notes/import-notes.ts';
import { recordCommand } from './audit.ts';
import { withStore } from './open-store.ts';
import type { JobFlags } from './options.ts';
import { noteFiles } from './read-notes.ts';
import { print, printable, say } from './terminal.ts';

const TYPES_SHOWN = 20;

/** `nlpql import --notes` */
export async function importNoteFiles(
  flags: JobFlags & { readonly add?: boolean; readonly replace?: boolean },
): Promise<void> {
  const { add, replace } = flags;
  const files = noteFiles(flags, 'Importing');
  const job = flags.job ?? files.job;
  const { notes, patients, reportTypes, remarks } = await withStore(
    { ...flags, notes: undefined, column: undefined },
    (store) => importNotes(store, files.batches, { job, name: files.name, add, replace }),
  );
  await recordCommand(flags, 'import', { action: 'import', job });
  const lines = reportTypes
    .slice(0, TYPES_SHOWN)
    .map((type) => `${formatCount(type.notes).padStart(12)}  ${type.name || '(no type)'}\n`);
  if (reportTypes.length > TYPES_SHOWN) lines.push(`${'...'.padStart(12)}\n`);
  const sizes = `${counted(notes, 'note')}, ${counted(patients, 'patient')}, ${counted(reportTypes.length, 'report type')}`;
  await print(
    printable(`${add ? 'Added to' : 'Imported'} job ${job}: ${sizes}\n${lines.join('')}`),
  );
  [...files.remarks(), ...remarks].forEach(say);
}
