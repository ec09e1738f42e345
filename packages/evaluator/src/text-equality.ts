/** When quoted text equals a stored value. `mongo/text-equality.ts` says the same for MongoDB. */
import { numberOf, single } from './values.ts';

/** Such as `042`: it can only be a code, since a number would not have kept its zero. */
export function hasLeadingZero(text: string): boolean {
  return /^[+-]?0\d/.test(text);
}

/** The stored number that this text equals, if any. */
export function numberSpelledBy(text: string): number | undefined {
  return hasLeadingZero(text) ? undefined : numberOf(text);
}

/** Text with no accent, which has only one form. */
export const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

/** Stored text must be the same, but for composed and decomposed accents. */
export function equalsText(stored: unknown, text: string): boolean {
  const value = single(stored);
  if (typeof value === 'string') {
    return value === text || (!isAscii(text) && value.normalize() === text.normalize());
  }
  const number = numberSpelledBy(text);
  return number !== undefined && numberOf(stored) === number;
}
