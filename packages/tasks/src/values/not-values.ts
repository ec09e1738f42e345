const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const DAY_AND_MONTH = '(?:0?[1-9]|[12]\\d|3[01])/(?:0?[1-9]|[12]\\d|3[01])(?![\\d/])';
const YEAR = '(?:19|20|21)\\d\\d(?![\\d%]|[.,]\\d)';
const CLOCK = '(?:[01]?\\d|2[0-4]):[0-5]\\d(?::[0-5]\\d)?(?!\\d)';
const HALF_DAY = '\\s?(?:[ap]\\.m\\b\\.?|[ap]m\\b|o.clock)';
const after = (words: string): string => `(?<=(?:\\b(?:${words})|@)\\.?\\s{0,3})`;

/** Dates, times and other numbers that measure nothing. It is tried at a number's first digit. */
export const NOT_A_VALUE = new RegExp(
  [
    '\\d{4}-\\d\\d?-\\d\\d?(?:T[\\d:.]{4,12}Z?)?(?!\\d)',
    '\\d{4}/\\d\\d?/\\d\\d?(?!\\d)',
    '[0-3]?\\d([/.-])[0-3]?\\d\\1(?:\\d{4}|\\d\\d)(?!\\d)',
    `[01]?\\d/${YEAR}`,
    `(?<=\\[\\*\\*)[\\d/-]{1,10}`,
    `${after('on|since|until|dated|through')}${DAY_AND_MONTH}`,
    `(?=0\\d/|\\d\\d?/0\\d)${DAY_AND_MONTH}`,
    `[0-3]?\\d(?:st|nd|rd|th)?[ -](?:of )?${MONTH}\\b(?:[ ,-]{1,2}\\d{2,4}\\b|(?! (?!was|is|of)[a-z]))`,
    `${after(MONTH)}(?:[0-3]?\\d(?:st|nd|rd|th)?(?![\\d%]|[./]\\d)(?:,? ${YEAR})?|${YEAR})`,
    `${after('in|since|during')}${YEAR}`,
    `(?<!tit(?:er|re)s?\\W.{0,8})${CLOCK}(?:${HALF_DAY})?`,
    `[01]?\\d(?:\\s?-\\s?[01]?\\d)?${HALF_DAY}`,
    `${after('at')}(?:[01]\\d|2[0-3])[0-5]\\d(?![\\d.]|\\s?(?:ml|mg|cc|g\\b))`,
    '0\\d[0-5]\\d(?!\\d)',
    '\\d{1,3}(?:st|nd|rd|th)\\b',
    `${after('day|pod|hd|room|bed|cycle|visit|week')}#?\\d{1,3}(?![\\d%]|[./]\\d)(?=\\s{0,3}(?:[:,)]|was|is|of|\\d))`,
    '(?<=#\\s?|\\b[xq×]\\s)\\d{1,9}',
    '(?<=\\b(?:covid|cov|il|ca|pd|ki|her|phq|gad)-)\\d{1,3}(?:-9)?',
  ].join('|'),
  'iy',
);

/** `3/27` may be a date, and `7/10` a score. */
export const MAYBE_DATE = /(?:[1-9]|1[0-2])\/(?:[1-9]|[12]\d|3[01])(?![\d/])/y;
