type Fields = Readonly<Record<string, unknown>>;

/** As `toISOString` writes it, on a day that every month has. */
const PLAIN_INSTANT =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
/** Printable ASCII with no apostrophe or backslash. */
const NEEDS_NO_ESCAPE = /^[ -&(-[\]-~]*$/;
const ZERO = 0x30;
const NOT_FINITE = new Map(Object.entries({ NaN: 'nan', Infinity: 'inf', '-Infinity': '-inf' }));
const ESCAPES = new Map(Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' }));

/** The digits of a number, bare or in an Extended JSON wrapper. */
export function numberText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'object' || value === null) return undefined;
  const { $numberDouble, $numberInt, $numberLong, $numberDecimal } = value as Fields;
  const text = $numberDouble ?? $numberInt ?? $numberLong ?? $numberDecimal;
  return typeof text === 'string' && /^-?(?:NaN|Infinity|\d+(?:\.\d*)?(?:e[+-]?\d+)?)$/i.test(text)
    ? text
    : undefined;
}

export function dateOf(value: unknown): Date | undefined {
  const inner = (value as Fields | null | undefined)?.$date;
  if (inner === undefined) return undefined;
  const date = new Date(typeof inner === 'string' ? inner : Number(numberText(inner)));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function isoTextOf(value: unknown): string | undefined {
  const inner = (value as Fields | null | undefined)?.$date;
  return typeof inner === 'string' && PLAIN_INSTANT.test(inner)
    ? inner
    : dateOf(value)?.toISOString();
}

export function objectIdOf(value: unknown): string | undefined {
  const inner = (value as Fields | null | undefined)?.$oid;
  return typeof inner === 'string' && /^[0-9a-f]{24}$/i.test(inner)
    ? inner.toLowerCase()
    : undefined;
}

function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `'${text}'`;
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{Cc}\p{Cs}]/gu, (char) => {
    if (char === "'") return mark === "'" ? "\\'" : char;
    const code = char.charCodeAt(0).toString(16).padStart(2, '0');
    return ESCAPES.get(char) ?? `\\${code.length > 2 ? 'u' : 'x'}${code}`;
  });
  return mark + escaped + mark;
}

/** Of text as `toISOString` writes it. Its parts are counted from the end, since a year can be longer. */
function datetime(iso: string): string {
  const two = (fromEnd: number): number =>
    10 * iso.charCodeAt(iso.length - fromEnd) +
    iso.charCodeAt(iso.length - fromEnd + 1) -
    11 * ZERO;
  const [second, micro] = [two(7), Number(iso.slice(-4, -1)) * 1000];
  const rest = micro ? `, ${second}, ${micro}` : second ? `, ${second}` : '';
  return `datetime.datetime(${Number(iso.slice(0, -20))}, ${two(19)}, ${two(16)}, ${two(13)}, ${two(10)}${rest})`;
}

/** Most lists have one item, for which `map` and `join` cost more than the printing. */
function printEach<Item>(items: readonly Item[], print: (item: Item) => string): string {
  let text = '';
  for (const item of items) text = text === '' ? print(item) : `${text}, ${print(item)}`;
  return text;
}

/** Extended JSON data as Python's `repr` writes it. */
export function printPython(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${printEach(value, printPython)}]`;
  const number = numberText(value);
  if (number !== undefined) return NOT_FINITE.get(number) ?? number;
  const objectId = objectIdOf(value);
  if (objectId) return `ObjectId('${objectId}')`;
  const date = isoTextOf(value);
  if (date) return datetime(date);
  const entry = (key: string): string => `${quote(key)}: ${printPython((value as Fields)[key])}`;
  return `{${printEach(Object.keys(value), entry)}}`;
}
