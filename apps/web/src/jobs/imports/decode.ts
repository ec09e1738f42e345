import { decodeText } from '@nlpql/api';

const HEAD_BYTES = 65_536;

/** The text of an NLPQL file, with the line ends that the editor works with. */
export function decodeSource(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/\r\n?/g, '\n');
}

/** Whether a file is NLPQL and not results: by its name, or else by how it begins. */
export async function isPhenotypeFile(file: File): Promise<boolean> {
  if (/\.nlpql(?:\.txt)?$/i.test(file.name)) return true;
  if (/\.(?:csv|tsv|jsonl?|ndjson|xlsx?|bson|gz)$/i.test(file.name)) return false;
  const head = decodeSource(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  return /^[ \t]*(?:phenotype[ \t]+"|define[ \t]+(?:final[ \t]+)?[\w$]+[ \t]*:)/im.test(head);
}
