type Fields = Readonly<Record<string, unknown>>;

const NUMBER_KEYS = ['$numberDouble', '$numberInt', '$numberLong', '$numberDecimal'];
const NOT_FINITE = new Map(Object.entries({ NaN: 'nan', Infinity: 'inf', '-Infinity': '-inf' }));
const ESCAPES = new Map(Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' }));

/** The digits of a number, bare or in an Extended JSON wrapper. */
export function numberText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'object' || value === null) return undefined;
  const text = NUMBER_KEYS.map((key) => (value as Fields)[key]).find((item) => item !== undefined);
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

export function objectIdOf(value: unknown): string | undefined {
  const inner = (value as Fields | null | undefined)?.$oid;
  return typeof inner === 'string' && /^[0-9a-f]{24}$/i.test(inner)
    ? inner.toLowerCase()
    : undefined;
}

function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{Cc}\p{Cs}]/gu, (char) => {
    if (char === "'") return mark === "'" ? "\\'" : char;
    const code = char.charCodeAt(0).toString(16).padStart(2, '0');
    return ESCAPES.get(char) ?? `\\${code.length > 2 ? 'u' : 'x'}${code}`;
  });
  return mark + escaped + mark;
}

function datetime(date: Date): string {
  const parts = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  parts.push(date.getUTCHours(), date.getUTCMinutes());
  const [second, micro] = [date.getUTCSeconds(), date.getUTCMilliseconds() * 1000];
  if (second || micro) parts.push(second);
  if (micro) parts.push(micro);
  return `datetime.datetime(${parts.join(', ')})`;
}

/** Extended JSON data as Python's `repr` writes it. */
export function printPython(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(printPython).join(', ')}]`;
  const number = numberText(value);
  if (number !== undefined) return NOT_FINITE.get(number) ?? number;
  const objectId = objectIdOf(value);
  if (objectId) return `ObjectId('${objectId}')`;
  const date = dateOf(value);
  if (date) return datetime(date);
  const entries = Object.entries(value).map(([key, item]) => `${quote(key)}: ${printPython(item)}`);
  return `{${entries.join(', ')}}`;
}
