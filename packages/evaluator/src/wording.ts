// Many times faster than `toLocaleString`, which looks the locale up on each call.
const COUNT = new Intl.NumberFormat('en-US');

/** `1,843` */
export function formatCount(count: number | bigint): string {
  return COUNT.format(count);
}

/** A count with its unit: `1 patient`, `1,843 rows`. */
export function counted(count: number | bigint, unit: string): string {
  return `${formatCount(count)} ${unit}${Number(count) === 1 ? '' : 's'}`;
}

/** `A`, `A or B`, `A, B or C` */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  const last = items.at(-1) ?? '';
  return items.length < 2 ? last : `${items.slice(0, -1).join(', ')} ${conjunction} ${last}`;
}

/** Text from the user's file, short enough for a message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 57)}...` : line;
}
