/** Notes that are one `.txt` file each. */
import { readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { compareText, noteDate } from '@nlpql/evaluator';
import { aboutFile } from '../needs-option.ts';
import { inputFile, STANDARD_INPUT, unreadable } from '../open-file.ts';
import type { Remarks } from '../remarks.ts';
import type { Input, InputFile } from '../types.ts';
import type { FoundNote } from './found-note.ts';

export const FOLDER_LAYOUT = 'text files';

const TEXT_FILE = /\.txt(?:\.gz)?$/i;
const DATA_FILE = /\.(?:csv|tsv|xlsx|json|jsonl|ndjson|bson)(?:\.gz)?$/i;
const SYSTEM_FILE = /(?:^|\/)(?:\.|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/i;

export interface NoteFile extends InputFile {
  /** The folder that was given, if the file was found in one. `name` is then its path from there. */
  readonly folder?: string;
}

export const isTextFile = ({ name }: InputFile): boolean => TEXT_FILE.test(name);

async function filesIn(folder: string, within = ''): Promise<NoteFile[]> {
  const entries = await readdir(join(folder, within), { withFileTypes: true });
  const files: NoteFile[][] = [];
  for (const entry of entries.filter(({ name }) => !SYSTEM_FILE.test(name))) {
    const name = posix.join(within, entry.name);
    const path = join(folder, name);
    files.push(entry.isDirectory() ? await filesIn(folder, name) : [{ path, name, folder }]);
  }
  return files.flat();
}

/** An uploaded file of a folder has a name such as `notes/17/admission.txt`. */
function uploaded(file: InputFile): NoteFile {
  const [folder, ...rest] = file.name.split('/');
  return rest.length > 0 ? { path: file.path, name: rest.join('/'), folder } : file;
}

async function expand(input: Input): Promise<NoteFile[]> {
  if (typeof input !== 'string') return [uploaded(input)];
  const info = input === STANDARD_INPUT ? undefined : await stat(input).catch(() => undefined);
  if (!info?.isDirectory()) return [inputFile(input)];
  try {
    return await filesIn(input).catch(unreadable);
  } catch (error) {
    throw aboutFile(input, error);
  }
}

/** The files to read, in an order that is the same on every system. A folder gives its `.txt` files, or else its tables and JSON. */
export async function noteFiles(inputs: readonly Input[], remarks: Remarks): Promise<NoteFile[]> {
  const folders = new Map<string | NoteFile, NoteFile[]>();
  for (const input of inputs) {
    for (const file of await expand(input)) {
      const key = file.folder ?? file;
      if (!folders.has(key)) folders.set(key, []);
      if (key === file || !SYSTEM_FILE.test(file.name)) folders.get(key)?.push(file);
    }
  }
  return [...folders].flatMap(([folder, files]) => {
    if (typeof folder !== 'string') return files;
    const wanted = files.some(isTextFile) ? TEXT_FILE : DATA_FILE;
    files.sort((a, b) => compareText(a.name, b.name));
    for (const { name } of files) {
      if (!wanted.test(name)) remarks.leaveOut('not a .txt file', { file: name });
    }
    return files.filter(({ name }) => wanted.test(name));
  });
}

/** The patient is the subfolder, or else the file. Macs store the accents of names decomposed. */
export function noteOfFile(file: NoteFile, text: string): FoundNote {
  const path = file.name.normalize();
  const [first = '', ...deeper] = path.split('/');
  const days = posix.basename(path).match(/(?<!\d)\d{4}-\d\d-\d\d(?!\d)/g);
  const day = days?.find((each) => noteDate(each));
  return {
    subject: deeper.length > 0 ? first : first.replace(TEXT_FILE, ''),
    report_id: path,
    report_date: day === undefined ? '' : `${day}T00:00:00Z`,
    report_type: '',
    source: '',
    report_text: text,
  };
}
