import { ApiError } from '@nlpql/api';
import type { ImportPreview } from '@nlpql/api';
import { folderOf } from './picked-files.ts';
import type { PickedFile } from './picked-files.ts';
import { uploadPreview } from './upload.ts';
import type { ImportOptions, Watch } from './upload.ts';

/** Nearly every file shows what it holds at its start. JSON that is one object may need far more. */
const HEAD_BYTES = [256 * 1024, 20 * 1024 ** 2];
const FILES_SHOWN = 4;
const MOST_LOOKED_AT = 10;
/** The import itself then says what is wrong with the file. */
const UNREADABLE: ImportPreview = { holds: 'results', columns: [], chosen: {}, rows: [] };

/** Files that are imported together. */
export interface Batch {
  readonly files: readonly PickedFile[];
  /** Absent until the server has looked at them. */
  readonly preview?: ImportPreview;
}

const isText = ({ name }: PickedFile): boolean => /\.txt$/i.test(name);

async function headOf({ file, name }: PickedFile, bytes: number): Promise<PickedFile> {
  // A workbook's index is at its end.
  const isZip = (await file.slice(0, 2).text()) === 'PK';
  return { name, file: isZip ? file : new File([file.slice(0, bytes)], file.name) };
}

async function previewOf(
  files: readonly PickedFile[],
  options: ImportOptions,
  watch: Watch,
): Promise<ImportPreview> {
  for (const bytes of HEAD_BYTES) {
    try {
      const heads = await Promise.all(files.map((each) => headOf(each, bytes)));
      return await uploadPreview(heads, options, watch);
    } catch (error) {
      const isInFile = error instanceof ApiError && ['invalid-input', 'limit'].includes(error.kind);
      if (!isInFile || error.detail) throw error;
      if (files.every(({ file }) => file.size <= bytes)) break;
    }
  }
  return UNREADABLE;
}

/** Sorts files into batches: the results together, and the notes by their columns. */
export async function recognise(
  files: readonly PickedFile[],
  options: ImportOptions,
  watch: Watch,
): Promise<Batch[]> {
  if (files.some(folderOf) || files.length > MOST_LOOKED_AT || files.every(isText)) {
    const sorted = files.toSorted((a, b) => +isText(b) - +isText(a) || (a.name < b.name ? -1 : 1));
    return [{ files, preview: await previewOf(sorted.slice(0, FILES_SHOWN), options, watch) }];
  }
  const batches = new Map<string, Batch>();
  for (const file of files) {
    const preview = await previewOf([file], options, watch);
    const key = preview.holds === 'results' ? '' : `notes ${preview.columns.join()}`;
    const earlier = batches.get(key) ?? { files: [], preview };
    batches.set(key, { ...earlier, files: [...earlier.files, file] });
  }
  return [...batches.values()];
}
