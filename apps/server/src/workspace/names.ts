import { Failure } from '../errors.ts';

export const EXTENSION = '.nlpql';

/** File systems allow 255 bytes. */
const MAX_FILE_NAME_BYTES = 250;

/** What some system forbids or drops in a file name, and a `%` that would read as an escape. */
const UNSAFE = /[<>:"/\\|?*]|^[. ]|[. ]$|%(?=[0-9A-F]{2})/g;
const ESCAPE = /%([2-7][0-9A-F])/g;
/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;

/** A name as a file name for any system: `Fever > 38` becomes `Fever %3E 38`. */
export function escapeName(name: string): string {
  const escape = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  const escaped = name.replace(UNSAFE, escape);
  return DEVICE.test(escaped) ? escaped.replace(/^./, escape) : escaped;
}

export function fileNameOf(name: string): string {
  const fileName = escapeName(name) + EXTENSION;
  if (Buffer.byteLength(fileName) > MAX_FILE_NAME_BYTES) {
    throw new Failure('invalid-input', 'That name is too long for a file. Choose a shorter one.');
  }
  return fileName;
}

/** The phenotype that a file holds, if it is an .nlpql file. Only our own escapes are undone. */
export function nameOf(fileName: string): string | undefined {
  if (!fileName.toLowerCase().endsWith(EXTENSION)) return undefined;
  const stem = fileName.slice(0, -EXTENSION.length).normalize('NFC');
  const name = stem.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return escapeName(name) === stem && !/^\.+$/.test(name) ? name : stem;
}

/** Whether macOS or Windows would take two names for one file. */
export function collide(left: string, right: string): boolean {
  const fold = (name: string): string => name.normalize('NFC').toLowerCase().toUpperCase();
  return fold(left) === fold(right);
}

/** The first of `NAME (copy)`, `NAME (copy 2)`, ... that is not taken, shortened to fit. */
export function freeName(name: string, label: string, taken: readonly string[]): string {
  const letters = Array.from(name);
  const fits = (stem: string): boolean =>
    stem.length <= 84 && Buffer.byteLength(escapeName(stem)) <= MAX_FILE_NAME_BYTES - 24;
  while (!fits(letters.join(''))) letters.pop();
  for (let count = 1; ; count++) {
    const candidate = `${letters.join('')} (${label}${count > 1 ? ` ${count}` : ''})`;
    if (!taken.some((other) => collide(other, candidate))) return candidate;
  }
}
