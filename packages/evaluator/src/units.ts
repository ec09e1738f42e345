/** The units that people write after a threshold, and that tasks store beside a value. */

interface Unit {
  /** How the workbench writes it. */
  readonly symbol: string;
  readonly spellings: RegExp;
  /** Only units of one quantity convert into each other. */
  readonly quantity: string;
  /** An amount of it in the quantity's first unit is `amount * scale + offset`. */
  readonly scale: number;
  readonly offset?: number;
}

const unit = (symbol: string, spellings: RegExp, quantity: string, scale = 1): Unit => ({
  symbol,
  spellings,
  quantity,
  scale,
});

const UNITS: readonly Unit[] = [
  unit('mm', /^(?:mm|millimet(?:er|re)s?)$/, 'length'),
  unit('cm', /^(?:cm|centimet(?:er|re)s?)$/, 'length', 10),
  unit('m', /^(?:m|met(?:er|re)s?)$/, 'length', 1000),
  unit('in', /^(?:inch(?:es)?|\[in_i\])$/, 'length', 25.4),
  unit('mm²', /^(?:mm[2²]|square_millimeters)$/, 'area'),
  unit('cm²', /^cm[2²]$/, 'area', 100),
  unit('mm³', /^(?:mm[3³]|cubic_millimeters)$/, 'volume'),
  unit('mL', /^(?:ml|cc|cm[3³])$/, 'volume', 1e3),
  unit('cL', /^cl$/, 'volume', 1e4),
  unit('dL', /^dl$/, 'volume', 1e5),
  unit('L', /^(?:l|lit(?:er|re)s?)$/, 'volume', 1e6),
  unit('mcg', /^(?:mcg|[uµμ]g)$/, 'mass'),
  unit('mg', /^mg$/, 'mass', 1e3),
  unit('g', /^(?:g|grams?)$/, 'mass', 1e6),
  unit('kg', /^(?:kg|kilograms?)$/, 'mass', 1e9),
  unit('lb', /^(?:lbs?|pounds?|\[lb_av\])$/, 'mass', 453_592_370),
  unit('°F', /^(?:(?:°|deg(?:rees?)?)?(?:f|fahrenheit)|\[degf\])$/, 'temperature'),
  { ...unit('°C', /^(?:°|deg(?:rees?)?)?(?:c|cel|celsius)$/, 'temperature', 1.8), offset: 32 },
  unit('%', /^(?:%|percent)$/, 'share'),
  unit('mmHg', /^(?:mmhg|mm\[hg\])$/, 'pressure'),
  unit('bpm', /^bpm$/, 'rate'),
];

function unitSpelled(text: string): Unit | undefined {
  const plain = text.toLowerCase().replace(/\s+/g, '');
  return UNITS.find(({ symbol, spellings }) => symbol === text || spellings.test(plain));
}

/** Whether a word after a number is a unit. A degree that names no scale is one too. */
export const isUnit = (text: string): boolean =>
  /^(?:°|degrees?)$/i.test(text) || (text !== 'in' && unitSpelled(text) !== undefined);

/** `mm` for `MILLIMETERS`. A unit that is not in the table stays as it is written. */
export const unitSymbol = (text: string): string => unitSpelled(text)?.symbol ?? text.trim();

/** The amount in another unit. Undefined unless both are known, and measure the same thing. */
export function convert(amount: number, from: string, to: string): number | undefined {
  const [source, target] = [unitSpelled(from), unitSpelled(to)];
  if (!source || source.quantity !== target?.quantity) return undefined;
  const base = amount * source.scale + (source.offset ?? 0);
  // Twelve digits hide the noise of binary fractions: 1.1 cm is 11 mm.
  return Number(((base - (target.offset ?? 0)) / target.scale).toPrecision(12));
}

/** `30 mm`, `40%` */
export const withUnit = (amount: string | number, symbol: string | undefined): string =>
  `${amount}${symbol === undefined || symbol === '' || symbol === '%' ? '' : ' '}${symbol ?? ''}`;
