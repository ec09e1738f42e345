const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** What a text token says. A backslash that starts no escape, as in a pattern's `\d`, stays. */
export function unquote(token: string): string {
  if (token.startsWith('"""')) return token.slice(3, -3);
  if (!token.includes('\\')) return token.slice(1, -1);
  return token
    .slice(1, -1)
    .replace(/\\(u[0-9a-fA-F]{4}|[nrtbf"'\\])/g, (_, escape: string) =>
      escape.length > 1
        ? String.fromCharCode(Number.parseInt(escape.slice(1), 16))
        : (ESCAPES[escape] ?? escape),
    );
}

/** The token that says this text. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** A number that is not negative, in plain digits with no exponent. */
export function numberText(value: number): string {
  const [mantissa = '', exponent] = String(value).split('e');
  if (exponent === undefined) return mantissa;
  const [digits, power] = [mantissa.replace('.', ''), Number(exponent)];
  return power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, '0');
}
