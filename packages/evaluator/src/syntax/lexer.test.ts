import { expect, test } from 'vitest';
import { isName, tokenize } from './lexer.ts';
import { positionsIn } from './position.ts';
import { quote, unquote } from './quoting.ts';

test.each([
  [
    'orthopnea notes Android 5FU a$_1 Größe',
    'name:orthopnea name:notes name:Android name:5FU name:a$_1 name:Größe',
  ],
  ['and Or NOT', 'logic:and logic:Or logic:NOT'],
  [
    '5 5. .5 1e3 1.004e2 1E-3',
    'number:5 number:5. number:.5 number:1e3 number:1.004e2 number:1E-3',
  ],
  [
    'T.value-1>-5',
    'name:T punctuation:. name:value operator:- number:1 operator:> operator:- number:5',
  ],
  ['T.5 T.or', 'name:T punctuation:. name:5 name:T punctuation:. name:or'],
  ['1e3x', 'name:1e3x'],
  ['<=>=!===', 'operator:<= operator:>= operator:!== operator:='],
  [`"a // b; c" 'd"e'`, `text:"a // b; c" text:'d"e'`],
  ['"a\\"b"', 'text:"a\\"b"'],
  ['"""define "x":\n;"""a', 'text:"""define "x":\n;""" name:a'],
  ['“a” ‘b’ „c“', 'text:“a” text:‘b’ text:„c“'],
  ['a// b\r\nc', 'name:a comment:// b name:c'],
  ['/*** a ***/b/**/c', 'comment:/*** a ***/ name:b comment:/**/ name:c'],
  ['\ufeffa\u00a0b\u200bc\u3000', 'name:a name:b name:c'],
  ['"a\nb', 'invalid:"a name:b'],
  ['"a\\', 'invalid:"a\\'],
  ['/*/ a', 'invalid:/*/ a'],
  ['""" a }); b', 'invalid:""" a  punctuation:} punctuation:) punctuation:; name:b'],
  ['😀@', 'invalid:😀 invalid:@'],
  ['', ''],
])('tokenizes %j', (source, expected) => {
  const tokens = tokenize(source);
  expect(tokens.map(({ kind, text }) => `${kind}:${text}`).join(' ')).toBe(expected);
  for (const { start, end, text } of tokens) expect(source.slice(start, end)).toBe(text);
});

test('isName accepts only what can stand for a feature', () => {
  const texts = [
    'hasFever',
    '5FU',
    '$x',
    'code',
    '5',
    '1e3',
    'and',
    'True',
    'a b',
    'a.b',
    ' a',
    '',
  ];
  expect(texts.filter(isName)).toEqual(['hasFever', '5FU', '$x', 'code']);
});

test.each([
  ['"a\\n\\u00e9\\\\"', 'a\né\\'],
  ["'it\\'s'", "it's"],
  ['"\\d+"', '\\d+'],
  ['"""a\\n"""', 'a\\n'],
])('%s says %j', (token, text) => {
  expect(unquote(token)).toBe(text);
  expect(unquote(quote(text))).toBe(text);
});

test('a line ends at LF, CRLF or CR', () => {
  const at = [0, 2, 5, 7, 8].map(positionsIn('a\nb\r\nc\rd'));
  expect(at.map(({ line, column }) => `${line}:${column}`)).toEqual([
    '1:1',
    '2:1',
    '3:1',
    '4:1',
    '4:2',
  ]);
});
