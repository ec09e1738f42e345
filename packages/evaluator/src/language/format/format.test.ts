import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyText, FUZZ, soundFile } from '../../../test/language/arbitraries.ts';
import { expectSafeFormat, formatted } from '../../../test/language/formatting.ts';
import { parseFile } from '../../syntax/parse-file.ts';

const LONG = 'aFeatureWhoseNameIsThirtyLong_';
const TERM = '"a term of twenty-six long"';

test.each([
  ['', ''],
  ['\n\nlimit  5 ;debug;\n\n\n\ncontext\tPatient ;', 'limit 5;\ndebug;\n\ncontext Patient;\n'],
  [
    'define final X:where((A)and T . v>=- 5)not(-T.v-1<2^-1);',
    'define final X:\n    where ((A) AND T.v >= -5) NOT (-T.v - 1 < 2 ^ -1);\n',
  ],
  [
    'debug; define X: where A; // x\n// y\ndebug;',
    'debug;\n\ndefine X:\n    where A; // x\n\n// y\ndebug;\n',
  ],
  ['define X: where A OR B\nOR C;', 'define X:\n    where A OR B OR\n          C;\n'],
  [
    'define X: where A AND // a  \n/* b */ B;',
    'define X:\n    where A AND // a\n          /* b */\n          B;\n',
  ],
  [
    `define X: where A AND (${LONG} OR ${LONG} OR ${LONG});`,
    `define X:\n    where A AND\n          (${LONG} OR\n           ${LONG} OR\n           ${LONG});\n`,
  ],
  [
    `define X: where A OR ${LONG} AND ${LONG} AND ${LONG};`,
    `define X:\n    where A OR\n          ${LONG} AND\n              ${LONG} AND\n              ${LONG};\n`,
  ],
  ['termset T :\n[ "a" , C . S ( "b" ) , ] ;', 'termset T: ["a", C.S("b"),];\n'],
  [
    'termset T: [\n"a", "b",\n"c"\n// d\n];',
    'termset T: [\n    "a", "b",\n    "c"\n    // d\n];\n',
  ],
  [
    `termset T: [${TERM},${TERM},${TERM},${TERM}];`,
    `termset T: [\n    ${TERM}, ${TERM}, ${TERM},\n    ${TERM}\n];\n`,
  ],
  [
    'define A: C.T({termset:[T],n:- 1,cql:"""\n\ta  \n"""});',
    'define A:\n    C.T({\n        termset: [T],\n        n: -1,\n        cql: """\n\ta  \n"""\n    });\n',
  ],
  [
    'define R: Tuple{"a":"b"+T.v}where T;',
    'define R:\n    Tuple {\n        "a": "b" + T.v\n    }\n    where T;\n',
  ],
  ['\ufeffdefine X: where A;\r\n', '\ufeffdefine X:\r\n    where A;\r\n'],
  ['Context  Document;', 'Context Document;\n'],
  [
    'limit  5;  define X:  where T.v  = 1 ;  limit  6;',
    'limit 5;  define X:  where T.v  = 1 ;  limit 6;\n',
  ],
  ['define X:  where A  and B\n', 'define X:  where A  and B\n'],
  ['termset T:  [or. 5FU];', 'termset T:  [or. 5FU];\n'],
])('%j', (source, expected) => {
  expect(formatted(source)).toBe(expected);
  expectSafeFormat(source);
});

test('the sound files that the properties use are sound', () => {
  const errors = (source: string) =>
    parseFile(source).diagnostics.filter(({ severity }) => severity === 'error');
  fc.assert(
    fc.property(soundFile, (source) => {
      expect(errors(source)).toEqual([]);
    }),
    FUZZ,
  );
});

test.each([
  ['a sound file', soundFile],
  ['any text', anyText],
])('%s keeps its comments and its meaning, and a second pass changes nothing', (_, sources) => {
  fc.assert(fc.property(sources, expectSafeFormat), FUZZ);
});

test('a file keeps one kind of line ending', () => {
  const property = fc.property(soundFile, (source) => {
    expect(formatted(source)).not.toMatch(source.includes('\r') ? /(?<!\r)\n/ : /\r/);
  });
  fc.assert(property, FUZZ);
});
