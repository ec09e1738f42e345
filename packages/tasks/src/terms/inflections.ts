import pluralize from 'pluralize';
import { phrases, phraseSet } from '../text/phrases.ts';

export type Macro = 'Plurals' | 'VerbInflections' | 'LexicalVariants';

/** Medicine keeps Latin and Greek plurals, often beside the English ones. */
const CLASSICAL_PLURALS: readonly (readonly [RegExp, string])[] = [
  [/itis$/, 'itides'],
  [/([sx])is$/, '$1es'],
  [/oma$/, 'omata'],
  [/(br|ul|ll|ur|rs|ss|ch[i]|tr[i]|rt|ne|in|er|ar|iv)a$/, '$1ae'],
  [/(ol|ul|ch|mb|cc|ll|sc|oc|rv|ev|er|ng|tr)us$/, '$1i'],
  [/(i|ul|pt|ov|er|br)um$/, '$1a'],
  [/(ri|li|men)on$/, '$1a'],
  [/(ort|ap|ind)ex$/, '$1ices'],
  [/(nd|rv|ar|rn)ix$/, '$1ices'],
  [/(an|yn)x$/, '$1ges'],
  [/thorax$/, 'thoraces'],
  [/(fora|lu)men$/, '$1mina'],
];

/** The base form, then the forms that the regular endings do not give. */
const IRREGULAR_VERBS = phrases(`
  be am is are was were been being, have has had having, do does did done doing,
  go goes went gone going, arise arose arisen, awake awoke awoken, bear bore born borne,
  beat beaten, become became, begin began begun, bend bent, bind bound, bite bit bitten,
  bleed bled, blow blew blown, break broke broken, bring brought, build built, burn burned burnt,
  burst, catch caught, choose chose chosen, come came, cut, deal dealt, draw drew drawn,
  drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, feed fed, feel felt,
  fight fought, find found, forget forgot forgotten, freeze froze frozen, get got gotten,
  give gave given, grind ground, grow grew grown, hang hanged hung, hear heard, hit, hold held,
  hurt, keep kept, kneel knelt, know knew known, lay laid, lead led, leave left, let,
  lie lay lain lied, lose lost, make made, meet met, put, quit, read, ride rode ridden,
  ring rang rung, rise rose risen, run ran, say said, see saw seen, seek sought, send sent, set,
  shake shook shaken, shed, shoot shot, show showed shown, shrink shrank shrunk, sit sat,
  sleep slept, speak spoke spoken, spend spent, spin spun, spit spat, split, spread, stand stood,
  stick stuck, sting stung, strike struck, swell swelled swollen, swim swam swum, take took taken,
  teach taught, tear tore torn, tell told, think thought, throw threw thrown,
  undergo underwent undergone, understand understood, wake woke woken, wear wore worn, weep wept,
  withdraw withdrew withdrawn, withhold withheld, write wrote written
`).map((forms) => forms.split(' '));

/** Longer verbs that double their last letter, as those of one syllable do. */
const DOUBLING = phraseSet(`
  admit, readmit, begin, commit, control, emit, expel, forget, occur, recur, omit, permit, prefer,
  refer, defer, remit, submit, transfer, transmit
`);

const PREPOSITION = / (?:of|in|on|at|to|with|for) /;

function pluralsOf(word: string): string[] {
  if (!/\p{L}$/u.test(word)) return [];
  if (word.length <= 5 && word === word.toUpperCase()) return [`${word}s`];
  const lower = word.toLowerCase();
  const classical = CLASSICAL_PLURALS.find(([ending]) => ending.test(lower));
  const forms = [pluralize.plural(lower)];
  if (classical) forms.push(lower.replace(...classical));
  if (/(?:a|um|on)$/.test(lower) && !pluralize.isPlural(lower)) forms.push(`${lower}s`);
  return forms.map((form) => withCaseOf(word, form));
}

function verbForms(word: string): string[] {
  if (!/^[a-z]{2,}$/i.test(word)) return [];
  const verb = /[^siu]s$/i.test(word) ? pluralize.singular(word.toLowerCase()) : word.toLowerCase();
  const irregular = IRREGULAR_VERBS.find(([base]) => base === verb);
  if (irregular && irregular.length > 3) return irregular.map((form) => withCaseOf(word, form));
  const doubles = DOUBLING.has(verb) || /^(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]$/.test(verb);
  const stem = doubles ? verb + verb.slice(-1) : verb;
  const afterY = verb.replace(/([^aeiou])y$/, '$1ie');
  const third = /(?:[sxzo]|[cs]h)$/.test(verb) ? `${verb}es` : `${afterY}s`;
  const past = afterY.endsWith('e') ? `${afterY}d` : `${stem}ed`;
  const present = `${stem.replace(/ie$/, 'y').replace(/([^eoy])e$/, '$1')}ing`;
  return [third, present, ...(irregular ?? [past])].map((form) => withCaseOf(word, form));
}

function withCaseOf(model: string, form: string): string {
  if (model === model.toUpperCase()) return form.toUpperCase();
  return model.charAt(0) === form.charAt(0) ? form : form.charAt(0).toUpperCase() + form.slice(1);
}

/** Changes a phrase's head: its last word, or the one before a preposition ("loss of balance"). */
export function varyHead(term: string, forms: (word: string) => string[]): string[] {
  const preposition = term.search(PREPOSITION);
  const end = preposition < 0 ? term.length : preposition;
  const start = term.lastIndexOf(' ', end - 1) + 1;
  return forms(term.slice(start, end)).map((form) => term.slice(0, start) + form + term.slice(end));
}

function plurals(term: string): string[] {
  return varyHead(term, pluralsOf);
}

/** The verb of a phrase is taken to be its first word: "throw up", "cough blood". */
function inflections(term: string): string[] {
  const [verb = ''] = term.split(' ', 1);
  return verbForms(verb).map((form) => form + term.slice(verb.length));
}

/** The term, then its other forms. */
export function expandMacro(macro: Macro, written: string): string[] {
  const term = written.trim().replace(/\s+/g, ' ');
  const verbs = macro === 'Plurals' ? [] : inflections(term);
  // Of a verb's forms only the -ing one is also a noun: "swellings", but no "swelleds".
  const nouns = [term, ...verbs.filter((form) => /ing$/i.test(form))];
  return [
    ...new Set([term, ...verbs, ...(macro === 'VerbInflections' ? [] : nouns.flatMap(plurals))]),
  ];
}
