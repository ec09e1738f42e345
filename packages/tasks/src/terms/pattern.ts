/** Signs that clinical writing has no use for. `(LVOT)`, `2+`, `q.d.` and `?PE` are plain text. */
const SIGNS = [
  /\\[a-zA-Z.()[\]+*?-]/,
  /\|/,
  /\.[*+?]/,
  /\[[^\]]{1,40}\]/,
  /\(\?/,
  /[\p{L})]\?/u,
  /[\p{L})]\*/u,
  /\{\d+,?\d*\}/,
  /^\^|\$$/,
];

/** Whether a term was probably written as a regular expression or with a wildcard. */
export function looksLikePattern(term: string): boolean {
  return SIGNS.some((sign) => sign.test(term));
}
