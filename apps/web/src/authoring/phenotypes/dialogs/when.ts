const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function when(instant: string): string {
  return FORMAT.format(new Date(instant));
}
