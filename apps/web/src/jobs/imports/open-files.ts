import { isPlainText } from '@nlpql/api';
import { formatCount, LIMITS } from '@nlpql/evaluator';
import { openText } from '../../authoring/phenotypes/commands.ts';
import { toast, toastError } from '../../components/toast.tsx';
import { decodeSource, isPhenotypeFile } from './decode.ts';
import { folderOf, picked } from './picked-files.ts';
import type { PickedFile } from './picked-files.ts';
import { queueImport } from './queue.ts';

const MOST_BYTES_PER_CHARACTER = 4;

async function openPhenotype(file: File): Promise<void> {
  const fits = file.size <= LIMITS.sourceLength * MOST_BYTES_PER_CHARACTER;
  const source = fits ? decodeSource(new Uint8Array(await file.arrayBuffer())) : undefined;
  if (source === undefined || source.length > LIMITS.sourceLength) {
    throw new Error(
      `${file.name} is too long. The limit is ${formatCount(LIMITS.sourceLength)} characters.`,
    );
  }
  if (!isPlainText(source)) throw new Error(`${file.name} is not a text file.`);
  await openText({ title: file.name.replace(/(?:\.nlpql)?(?:\.txt)?$/i, ''), source });
  toast(`Opened ${file.name}.`);
}

/** Opens NLPQL files in the editor, and imports the others as results or notes. */
export async function openFiles(files: readonly PickedFile[]): Promise<void> {
  const others: PickedFile[] = [];
  for (const each of files) {
    const { file, name } = each;
    try {
      if (!folderOf(each) && (await isPhenotypeFile(file))) await openPhenotype(file);
      else others.push(each);
    } catch (error) {
      toastError(error instanceof DOMException ? `${name} cannot be read.` : error);
    }
  }
  if (files.length === 0) toastError('There is no file to open. The folder may be empty.');
  queueImport(others);
}

function pick(settings: { multiple: true } | { webkitdirectory: true }): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...settings });
  input.addEventListener('change', () => void openFiles([...(input.files ?? [])].map(picked)));
  input.click();
}

export const pickFiles = (): void => pick({ multiple: true });
export const pickFolder = (): void => pick({ webkitdirectory: true });
