import { isPlainText } from '@nlpql/api';
import { formatCount, LIMITS } from '@nlpql/evaluator';
import { openText } from '../../authoring/phenotypes/commands.ts';
import { toast, toastError } from '../../components/toast.tsx';
import { decodeSource, isPhenotypeFile } from './decode.ts';
import { queueImports } from './queue.ts';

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

/** Opens NLPQL files in the editor and imports the others as results. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const results: File[] = [];
  for (const file of files) {
    try {
      if (await isPhenotypeFile(file)) await openPhenotype(file);
      else results.push(file);
    } catch (error) {
      const unreadable = error instanceof DOMException;
      toastError(
        unreadable
          ? `${file.name} cannot be read. If it is a folder, drop the files in it.`
          : error,
      );
    }
  }
  queueImports(results);
}

export function pickFiles(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.addEventListener('change', () => void openFiles([...(input.files ?? [])]));
  input.click();
}
