import { join } from 'node:path';
import { newRecordId, recordIdSchema } from '@nlpql/api';
import { z } from 'zod';
import { exists, move, namesIn } from './files.ts';
import { type Owner, recordFile, type RecordKind, TRASH } from './layout.ts';
import { readEach, readJson, writeJson } from './stored-files.ts';

// Each deletion has a folder in the trash, with what was deleted and a label that describes it.

const labelSchema = z.object({
  kind: z.enum(['phenotype', 'draft', 'review']),
  phenotype: z.string().nullable(),
  id: recordIdSchema.optional(),
  deletedAt: z.iso.datetime(),
  deletedBy: z.string().optional(),
});
export type TrashLabel = z.infer<typeof labelSchema>;

const labelFile = (trashId: string): string => `${TRASH}/${trashId}/label.json`;
export const trashedRecord = (trashId: string): string => `${TRASH}/${trashId}/record.json`;

/** Only folders that the workbench named. */
export async function trashIds(dir: string): Promise<string[]> {
  return (await namesIn(join(dir, TRASH))).filter((name) => recordIdSchema.safeParse(name).success);
}

/** Version 0.1.0 wrote no labels. */
export async function readLabel(dir: string, trashId: string): Promise<TrashLabel | undefined> {
  const file = labelFile(trashId);
  return (await exists(join(dir, file))) ? readJson(dir, file, labelSchema) : undefined;
}

export function writeLabel(
  dir: string,
  trashId: string,
  label: Omit<TrashLabel, 'deletedAt'>,
): Promise<void> {
  return writeJson(dir, labelFile(trashId), { deletedAt: new Date().toISOString(), ...label });
}

/** Returns the id that undoes it. The label comes first: alone, it is an empty folder. */
export async function trashRecord(
  dir: string,
  owner: Owner,
  kind: RecordKind,
  id: string,
  deletedBy: string | undefined,
): Promise<string> {
  const trashId = newRecordId();
  const label = { kind: kind === 'drafts' ? 'draft' : 'review', phenotype: owner.name } as const;
  await writeLabel(dir, trashId, { ...label, id, deletedBy });
  await move(join(dir, recordFile(owner, kind, id)), join(dir, trashedRecord(trashId)));
  return trashId;
}

/** A phenotype's deleted drafts and reviews must still find it under its new name. */
export async function renameInTrash(dir: string, from: string, to: string): Promise<void> {
  await readEach(await trashIds(dir), async (trashId) => {
    const label = await readLabel(dir, trashId);
    if (label?.phenotype !== from || label.kind === 'phenotype') return;
    await writeLabel(dir, trashId, { ...label, phenotype: to });
  });
}
