import { Lexicon } from '../terms/lexicon.ts';
import { phrases } from '../text/phrases.ts';

export type Condition =
  | 'EQUAL'
  | 'APPROX'
  | 'LESS_THAN'
  | 'LESS_THAN_OR_EQUAL'
  | 'GREATER_THAN'
  | 'GREATER_THAN_OR_EQUAL'
  | 'RANGE'
  | 'FRACTION_RANGE';

/** `TARGET` marks a value that is wished for, and `MISSING` one that was not taken. */
export type Wording = Condition | 'TARGET' | 'MISSING' | 'CHANGE';

const OR_EQUAL = '{|than} or {equal|equal to|eq|eq.|eq to|=|= to}';

/** Words between a term and its number. "Up to" is `LESS_THAN` because ClarityNLP reads it so. */
const WORDINGS: Partial<Record<Wording, string>> = {
  APPROX: `~, ~=, ≈, approx, approx., approximately, about, around, roughly, near, nearly, almost, circa,
    close to`,
  LESS_THAN: `<, < than, &lt;, lt, lt., {less|lower|fewer|smaller} than, less, below, under, up to`,
  GREATER_THAN: `>, > than, &gt;, gt, gt., {greater|more|higher|larger} than, greater, above, over,
    exceed{|s|ed|ing}, in excess of`,
  LESS_THAN_OR_EQUAL: `<=, < =, =<, ≤, ⩽, </=, le, lte, {<|lt|lt.|less|lower} ${OR_EQUAL}, at most, at or below,
    {no|not} {more|greater|higher} than, equal to or less than, not {exceeding|to exceed}`,
  GREATER_THAN_OR_EQUAL: `>=, > =, ≥, ⩾, >/=, ge, gte, {>|gt|gt.|greater|more|higher} ${OR_EQUAL}, at least,
    at or above, {no|not} {less|lower} than, equal to or {greater|more} than`,
  EQUAL: '->, -->, =>',
  TARGET: `goal, goals, target, targets, aim, aiming, should {be|stay|remain}, {normal|reference|ref} range,
    parameters`,
  MISSING: `not {taken|measured|recorded|obtained|done|checked|available|documented}, unavailable, pending,
    deferred, refused, unobtainable, n/a, unable to`,
  CHANGE: `{increased|decreased|rose|fell|dropped|up|down|improved|reduced|changed} by,
    {increase|decrease|rise|drop|gain|loss|change} of, gain, loss`,
};

export const WORDING = new Lexicon<Wording>(
  () =>
    new Map(
      Object.entries(WORDINGS).flatMap(([wording, list]) =>
        phrases(list).map((phrase) => [phrase, wording as Wording]),
      ),
    ),
  { endsAtDigit: true },
);

/** Just before a term, these make its value an order or an aim, and no measurement. */
export const TARGET_BEFORE =
  /(?<=\b(goals?(?: of| for| is)?|target(?:ing)?|keep(?:ing)?|maintain|titrat(?:e|ed|ing) (?:to|for)|aim(?:ing)? for|(?:call|notify|page|hold|treat|give|transfuse|prn)(?: \w{1,12}){0,2} for|(?:should(?! be noted)|consider)(?: \w{1,14}){0,4}|when(?:ever)?|until|once)[\s:]{1,3}(?:(?:an?|the|his|her|your)\s)?)/iy;

/** "55% or more" */
export const OPEN_ENDED =
  /\s{1,3}(?:or|and)\s{1,3}(?:(more|greater|higher|above|over)|less|lower|below|under)\b(?!\s{1,3}(?:than|the|\d))/iy;
