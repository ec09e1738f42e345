const SAMPLE_BYTES = 4096;

/** Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (half: number): boolean =>
    sample.filter((byte, i) => byte === 0 && i % 2 === half).length > sample.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
}

function decodeRun(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, with plain line ends and no byte-order mark.
 * A file edited on two systems can hold both narrow encodings, so each run of letters is judged alone.
 */
export function decodeSource(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const text = wide
    ? new TextDecoder(wide).decode(bytes)
    : Array.from(bytes, (byte) => String.fromCharCode(byte))
        .join('')
        .replace(/^\xef\xbb\xbf/, '')
        .replace(/[\x80-\xff]+/g, (run) =>
          decodeRun(Uint8Array.from(run, (letter) => letter.charCodeAt(0))),
        );
  return text.replace(/\r\n?/g, '\n');
}

/** Whether a file is NLPQL and not results: by its name, or else by how it begins. */
export async function isPhenotypeFile(file: File): Promise<boolean> {
  if (/\.nlpql(?:\.txt)?$/i.test(file.name)) return true;
  if (/\.(?:csv|tsv|jsonl?|ndjson|xlsx?|gz)$/i.test(file.name)) return false;
  const head = decodeSource(new Uint8Array(await file.slice(0, 16 * SAMPLE_BYTES).arrayBuffer()));
  return /^[ \t]*(?:phenotype[ \t]+"|define[ \t]+(?:final[ \t]+)?[\w$]+[ \t]*:)/im.test(head);
}
