/** Rewrites what mongosh and Robo 3T print as JSON, line for line. */
import { Failure } from '../../errors.ts';
import { endOfString, INCOMPLETE } from '../end-of-string.ts';
import { IMPORT_LIMITS, recordTooLarge } from '../limits.ts';

/** The line where the query was typed, as in `nlp> db.phenotype_results.find()`. */
const PROMPT = String.raw`[\w :.[\]-]{0,80}>(?: .*)?`;
const BEFORE_DATA = new RegExp(
  String.raw`^(?:\s|/\*[^]{0,200}?\*/|//.*[\r\n]|${PROMPT}[\r\n]){0,200}`,
);
const PROMPT_LINE = new RegExp(`^${PROMPT}\r?$`);
const SHELL_KEY = /^[\s[]*\{\s*(?:'|[A-Za-z_$][\w$]*\s*:)/;
const TOKEN =
  /['"`]|\/[*/]|\b(?:Timestamp|BinData|Binary\.createFromBase64)\([^()]*\)|\.\.\. \d+ more|\[(?:Object|Array)\]|Type "it" for more|[\w$]+(\s*:)?/g;
const ESCAPE = /\\(?:x([0-9a-f]{2})|u[0-9a-f]{4}|([^]))|["\t]/gi;
const WORDS = new Map(
  Object.entries({ undefined: 'null', None: 'null', True: 'true', False: 'false' }),
);

/** The text from the first bracket on, past comments and prompts. */
export const dataOf = (head: string): string => head.replace(BEFORE_DATA, '');

export function isShellOutput(head: string): boolean {
  const data = dataOf(head);
  return data !== head.trimStart() || SHELL_KEY.test(data);
}

function jsonString(quoted: string): string {
  if (quoted[0] === '"' && !/\\[x']/.test(quoted)) return quoted;
  const inner = quoted.slice(1, -1).replace(ESCAPE, (whole, hex?: string, char?: string) => {
    if (hex) return `\\u00${hex}`;
    if (whole.length === 1) return JSON.stringify(whole).slice(1, -1);
    return char === undefined || '"\\bfnrt'.includes(char) ? whole : char;
  });
  return `"${inner}"`;
}

function shortened(line: number): Failure {
  return new Failure(
    'invalid-input',
    `Line ${line}: the shell printed only part of the data. Export it with mongoexport, or print it with EJSON.stringify(cursor.toArray()).`,
  );
}

class ShellLines {
  line = 0;
  #inComment = false;
  /** A long text is printed in pieces, joined by `+`, a line each. These lines are owed after it. */
  #pieces = 0;

  rewrite(text: string): string {
    this.line++;
    if (!this.#inComment && PROMPT_LINE.test(text)) return '\n';
    let json = '';
    for (let at = 0; at < text.length;) {
      if (this.#inComment) {
        const end = text.indexOf('*/', at);
        this.#inComment = end === -1;
        at = end === -1 ? text.length : end + 2;
        continue;
      }
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      if (this.#pieces === 0) json += text.slice(at, match?.index);
      if (!match || match[0] === '//') break;
      const [token, colon] = match;
      at = TOKEN.lastIndex;
      if (token === '/*') this.#inComment = true;
      else if (/^['"`]/.test(token)) {
        at = endOfString(text, match.index);
        if (at === INCOMPLETE) return `${json}?\n`;
        const string = jsonString(text.slice(match.index, at)).slice(Math.sign(this.#pieces));
        if (text.length - at < 9 && text.slice(at).trim() === '+') {
          this.#pieces++;
          return json + string.slice(0, -1);
        }
        json += string + '\n'.repeat(this.#pieces);
        this.#pieces = 0;
      } else if (/^(?:[.[]|Type )/.test(token)) throw shortened(this.line);
      else if (token.endsWith(')')) json += JSON.stringify(token);
      else if (colon) json += `"${token.slice(0, -colon.length)}":`;
      else json += WORDS.get(token) ?? token;
    }
    return `${json}\n`;
  }
}

export async function* shellAsJson(text: AsyncIterable<string>): AsyncGenerator<string> {
  const shell = new ShellLines();
  let unfinished = '';
  for await (const piece of text) {
    const lines = piece.split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    if (unfinished.length > IMPORT_LIMITS.recordSize) throw recordTooLarge(shell.line + 1);
    yield lines.map((line) => shell.rewrite(line)).join('');
  }
  yield shell.rewrite(unfinished);
}
