const FRACTIONS: Readonly<Record<string, number>> = { '¼': 0.25, '½': 0.5, '¾': 0.75 };

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const DIGIT_WORD = `(?:${SMALL.slice(0, 10).join('|')})\\b`;
const UNDER_HUNDRED = `(?:(?:${TENS.join('|')})\\b(?:[ -]${DIGIT_WORD})?|(?:${SMALL.join('|')})\\b)`;

/** As dictation writes it: "ninety-eight point six", "one hundred and two". */
export const NUMBER_IN_WORDS = `(?:${DIGIT_WORD} hundred\\b(?: (?:and )?${UNDER_HUNDRED})?|${UNDER_HUNDRED})(?: point ${DIGIT_WORD})?`;

/** `1,200`, `1 1/2`, `2½`, `38,5`, `98.6`, `.5`. No part can run on without a bound. */
export const NUMBER_IN_DIGITS = [
  '[1-9]\\d{0,2}(?:,\\d{3}){1,4}(?!\\d)(?:\\.\\d{1,9})?',
  '\\d{1,3}[ -](?:1/2|[13]/4)(?![\\d/])',
  '\\d{0,3} ?[¼½¾]',
  '(?<!\\d,)\\d{1,3},\\d{1,2}(?![\\d/]|[,.]\\d)',
  '\\d{1,15}(?:[.·]\\d{1,15})?(?!\\d)',
  '\\.\\d{1,9}',
].join('|');

export function numberOf(written: string): number {
  const plain = Number(written);
  if (!Number.isNaN(plain)) return plain;
  if (/^[a-z]/i.test(written)) return numberInWords(written.toLowerCase());
  const mixed = /^(\d*)[ -]?(?:([¼½¾])|(\d)\/(\d))$/.exec(written);
  if (mixed) {
    return Number(mixed[1]) + (FRACTIONS[mixed[2] ?? ''] ?? Number(mixed[3]) / Number(mixed[4]));
  }
  return Number(written.replace(/,(?=\d{3})/g, '').replace(/[,·]/, '.'));
}

function numberInWords(words: string): number {
  const [whole = '', tenths] = words.split(' point ');
  let value = 0;
  for (const word of whole.split(/[ -]/)) {
    if (word === 'hundred') value *= 100;
    else if (TENS.includes(word)) value += 20 + 10 * TENS.indexOf(word);
    else if (word !== 'and') value += SMALL.indexOf(word);
  }
  return tenths ? scaled(value * 10 + SMALL.indexOf(tenths), 0.1) : value;
}

/** Multiplies without binary noise: 1.1 cm is 11 mm, and not 11.000000000000002. */
export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(14));
}
