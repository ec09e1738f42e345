/** A file, with its path from the folder that was dropped or picked, if it came in one. */
export interface PickedFile {
  readonly file: File;
  readonly name: string;
}

export const picked = (file: File): PickedFile => ({
  file,
  name: file.webkitRelativePath || file.name,
});

export const folderOf = ({ name }: PickedFile): string | undefined => /^([^/]+)\//.exec(name)?.[1];

/** `ward.csv`, the folder's name, or `3 files`. */
export function titleOf(files: readonly PickedFile[]): string {
  const names = [...new Set(files.map((each) => folderOf(each) ?? each.name))];
  return names.length <= 2 ? names.join(' and ') : `${files.length.toLocaleString('en-US')} files`;
}

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ file, name: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFile[][] = [];
  for (;;) {
    // It gives a hundred entries at a time.
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return found.flat();
    found.push((await Promise.all(entries.map(filesUnder))).flat());
  }
}

/** The files of a drop, those inside folders included. Call it while the event lasts. */
export async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = [...items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const file = item.getAsFile();
    return file ? [picked(file)] : [];
  });
  return (await Promise.all(found)).flat();
}
