const AMOUNT =
  'mcg|mg|ng|pg|ug|[µμ]g|kg|gm|grams?|g|mmol|[uµμ]mol|nmol|pmol|meq|mosm|m?iu|units?|u';
const VOLUME = 'ml|dl|cc|[uµμ]l|mcl|fl|liters?|litres?|lpm|l';
const PER = `(?:\\s?/\\s?(?:${VOLUME}|kg|g|mm3|mm³|cumm|1\\.73 ?m[2²]|m[2²]|min(?:ute)?|hr?|hour|day|d|sec|s|hpf|mol)){1,3}`;
const LENGTH = 'mm|cm|millimet(?:er|re)s?|centimet(?:er|re)s?';
const TIME = 'minutes?|mins?|hours?|hrs?|h|days?|d|weeks?|wks?|months?|mos?|years?|yrs?|y/?o|y';

const UNITS = [
  '(?:[°º]|degrees?|deg\\.?)(?:\\s?(?:fahrenheit|celsius|centigrade|[fc]))?',
  '[℃℉%]|percent|fahrenheit|celsius|centigrade',
  'mm\\s?hg|cm\\s?h2o|kpa|torr',
  'bpm|(?:beats|breaths)(?:\\s?/\\s?min(?:ute)?|\\s+(?:per|a)\\s+min(?:ute)?)?|per\\s+min(?:ute)?',
  `[x×*]\\s?10\\s?[\\^*e]?\\s?[369³⁶⁹](?:${PER})?`,
  `(?:${AMOUNT}|${VOLUME}|${LENGTH}|cells|copies|[km])?${PER}`,
  `(?:${LENGTH})[23²³]?`,
  `${AMOUNT}|${VOLUME}|lbs?|pounds?|kilograms?|kilos?|oz|ounces?|inch(?:es)?|feet|ft`,
  `msec|ms|seconds?|secs?|${TIME}`,
  'times|tabs?|tablets?|puffs?|doses?|[fcm]',
].join('|');

/** A unit at a place, after a space or a hyphen. `C` is none in "98 C/O pain". */
export const UNIT = new RegExp(
  `(?:\\s{1,4}|-)?(${UNITS})(?:(?<![a-z])|(?![a-z]|(?<=\\b[a-z])(?:[/:=]|\\.?\\s?diff)))`,
  'iy',
);

export const DURATION = new RegExp(`^(?:${TIME}|times)$`, 'i');
export const SIZE = new RegExp(`^(?:${LENGTH})[23²³]?$`, 'i');
