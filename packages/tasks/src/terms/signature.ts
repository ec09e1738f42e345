import { kindOf, LETTER } from '../text/characters.ts';
import { foldCharacter } from '../text/fold.ts';

export const SIGNATURE_BYTES = 256;

const BITS = SIGNATURE_BYTES * 8;
const EMPTY = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** Sets three bits for each run of letters, folded as the matcher folds it. */
function addWords(text: string, signature: Uint8Array): void {
  let hash = EMPTY;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32;
    const lower = code | 32;
    if (lower >= 97 && lower <= 122) {
      hash = Math.imul(hash ^ lower, FNV_PRIME);
    } else if (code >= 128 && kindOf(code) === LETTER) {
      for (const part of foldCharacter(code))
        hash = Math.imul(hash ^ part.charCodeAt(0), FNV_PRIME);
    } else if (hash !== EMPTY) {
      const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
      setBit(signature, mixed >>> 21);
      setBit(signature, (mixed >>> 10) & (BITS - 1));
      setBit(signature, (hash >>> 7) & (BITS - 1));
      hash = EMPTY;
    }
  }
}

function setBit(signature: Uint8Array, bit: number): void {
  signature[bit >>> 3] = (signature[bit >>> 3] as number) | (1 << (bit & 7));
}

/** A Bloom filter of a note's words: it tells, without the note, that a term is not in it. */
export function noteSignature(text: string): Uint8Array {
  const signature = new Uint8Array(SIGNATURE_BYTES);
  addWords(text, signature);
  return signature;
}

/** Whether the note with the signature at `offset` may hold one of the terms. A no is certain. */
export function signatureTest(
  terms: readonly string[],
): (signatures: Uint8Array, offset?: number) => boolean {
  const needs = terms.map((term) =>
    [...noteSignature(term).entries()].filter(([, bits]) => bits !== 0).flat(),
  );
  return (signatures, offset = 0) => {
    for (const need of needs) {
      let at = 0;
      for (; at < need.length; at += 2) {
        const bits = need[at + 1] as number;
        if (((signatures[offset + (need[at] as number)] as number) & bits) !== bits) break;
      }
      if (at === need.length) return true;
    }
    return false;
  };
}
