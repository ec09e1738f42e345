import fc from 'fast-check';
import { fuzz } from '../../../../testing/fuzz.ts';

export const FUZZ = fuzz({ numRuns: 200 });

const LOGIC = fc.constantFrom('AND', 'OR', 'NOT');

/** Operands joined by logic, with every operator in parentheses. */
export function logicOver(operand: fc.Arbitrary<string>, depth = 3): fc.Arbitrary<string> {
  if (depth === 0) return operand;
  const side = logicOver(operand, depth - 1);
  const joined = fc.tuple(side, LOGIC, side).map((parts) => `(${parts.join(' ')})`);
  return fc.oneof(operand, { weight: 3, arbitrary: joined });
}

type Words = fc.Arbitrary<string[]>;

const words = (...choices: string[]): Words =>
  fc.constantFrom(...choices).map((text) => text.split(' '));

const sequence = (...parts: (Words | string)[]): Words =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? words(part) : part)))
    .map((each) => each.flat());

const separated = (item: Words, separator: Words, maxLength: number): Words =>
  fc
    .array(fc.tuple(separator, item), { minLength: 1, maxLength, size: 'max' })
    .map((items) => items.flatMap(([mark, each], i) => (i > 0 ? [...mark, ...each] : each)));

const NAME = words(
  'A',
  'T',
  'D',
  'E',
  'Temperature',
  'hasRigors',
  'aFeatureWithAVeryLongNameIndeed',
);
const AMOUNT = words('1', '38', '.5', '- 5', '- - 2 ^ 2', '( 3 + 4 ) * 2', '1e2');
const COMPARISON = fc.oneof(
  sequence(
    words('T . v', 'Temperature . value', 'D . v', '- Lesion . x % 3'),
    words('<', '>=', '==', '!='),
    AMOUNT,
  ),
  sequence('Lesion . units ==', words('"mm"', "'a;b'", 'true', '“cm”')),
);

function condition(depth: number): Words {
  const inner = depth > 0 ? [sequence('(', condition(depth - 1), ')')] : [];
  return separated(fc.oneof(NAME, COMPARISON, ...inner), words('AND', 'or', 'Not'), 4);
}

function list(depth: number): Words {
  return sequence(
    '[',
    separated(value(depth), words(','), depth > 0 ? 3 : 12),
    words(']', ', ]', '; ]'),
  );
}

function object(depth: number): Words {
  const entry = sequence(words('termset', '"key"', 'or'), ':', value(depth));
  return sequence('{', separated(entry, words(',', ',', ';'), 3), '}');
}

function value(depth: number): Words {
  const plain = words(
    '"a//b"',
    '"a_rather_long_term_of_the_list"',
    '- 1',
    'Terms',
    'T . v',
    '[ ]',
    '"is" + T . v',
    '"""\n\tdefine\t"x":\n"""',
  );
  if (depth === 0) return plain;
  return fc.oneof(
    plain,
    list(depth - 1),
    object(depth - 1),
    sequence('Tuple', object(0)),
    sequence('C . Macro (', separated(value(depth - 1), words(','), 2), ')'),
  );
}

const STATEMENT = fc.oneof(
  words(
    'limit 5 ;',
    'debug ;',
    'context Document ;',
    'default population P ;',
    'phenotype "P" version "1" ; ;',
  ),
  sequence('termset Terms :', value(2), ';'),
  sequence('define', NAME, ': Clarity . Task (', object(1), ') ;'),
  sequence('define', NAME, ': Tuple', object(0), 'where', condition(0), ';'),
  {
    weight: 3,
    arbitrary: sequence(words('define', 'DEFINE final'), NAME, ': where', condition(2), ';'),
  },
);

const GAP = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom('', ' ') },
  { weight: 3, arbitrary: fc.constantFrom('\n', '\n\n\n', '\t', '\u00a0', '  \n  ') },
  fc.constantFrom(' /* a */ ', ' // b; \n', '\n// c\n', '\n\n/* d\n e */', '/* f *//* g */\n'),
);

function spaced(all: Words): fc.Arbitrary<string> {
  const gaps = fc.array(GAP, { minLength: 1, maxLength: 60, size: 'max' });
  return fc.tuple(all, gaps, fc.constantFrom('\n', '\r\n')).map(([texts, between, newline]) =>
    texts
      .map((text, i) => {
        const joins = /[\w"']$/.test(text) && /^[\w"']|^\.\d/.test(texts[i + 1] ?? '');
        return text + (between[i % between.length] || (joins ? ' ' : ''));
      })
      .join('')
      .replaceAll('\n', newline),
  );
}

const STATEMENTS = fc.array(STATEMENT, { maxLength: 5 }).map((each) => each.flat());

/** A file with no syntax error, with white space and comments anywhere. */
export const soundFile = spaced(STATEMENTS);

const STRAY = fc.oneof(
  fc.constantFrom(
    ...'( ) [ ] { } ; : , . " \' """ /* */ # -- = ! % ” \\ define where final context NOT in 5FU 10mm 1/0 AORT __proto__ constructor'.split(
      ' ',
    ),
  ),
  fc.string({ unit: 'binary', maxLength: 2 }),
);

const SLIP = fc.tuple(fc.nat(), fc.nat(2), fc.array(STRAY, { maxLength: 2 }));

/** A file in which a few words are dropped, added or changed. */
export const damagedFile = spaced(
  fc
    .tuple(STATEMENTS, fc.array(SLIP, { minLength: 1, maxLength: 4 }))
    .map(([texts, slips]) =>
      slips.reduce(
        (all, [at, dropped, added]) => all.toSpliced(at % (all.length + 1), dropped, ...added),
        texts,
      ),
    ),
);

export const anyText = fc.oneof(
  soundFile,
  { weight: 4, arbitrary: damagedFile },
  spaced(fc.array(STRAY, { maxLength: 30, size: 'max' })),
  fc.string({ unit: 'binary' }),
);
