import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { readTasksIn } from '@nlpql/evaluator';
import type { Note } from '@nlpql/tasks';
import { demoNotes } from '../src/demo/notes/index.ts';

const DYSPNEA = ['dyspnea', 'shortness of breath', 'short of breath'];

/** One of each task. */
export function fiveTasks(dyspnea: readonly string[] = DYSPNEA): string {
  return `
termset Fever: ["fever", "fevers", "febrile", "pyrexia"];
termset Dyspnea: ${JSON.stringify(dyspnea)};
termset Temp: ["temp", "temperature", "T", "Tmax"];
termset Lesion: ["nodule", "mass", "lesion"];
define fever: Clarity.TermFinder({ termset: [Fever] });
define dyspnea: Clarity.ProviderAssertion({ termset: [Dyspnea] });
define Temperature: Clarity.ValueExtraction({ termset: [Temp], minimum_value: 96, maximum_value: 106 });
define Size: Clarity.MeasurementFinder({ termset: [Lesion] });
define chestPain: Clarity.TermProximityTask({ termset1: "chest", termset2: "pain, pressure", word_distance: 3 });
define final sick: where (fever OR Temperature.value >= 100.4) AND (dyspnea OR chestPain OR Size.dimension_X > 10);
`;
}

/** Each adds a term to `fiveTasks()`, or takes one away. The cost follows how common it is. */
export const EDITS = ['dyspneic', 'orthopnea', 'short of breath', 'SOB'].map((term) => {
  const isThere = DYSPNEA.includes(term);
  const terms = isThere ? DYSPNEA.filter((each) => each !== term) : [...DYSPNEA, term];
  return { term, name: `${isThere ? 'remove' : 'add'} "${term}"`, source: fiveTasks(terms) };
});

/** For each edit, the share of the first notes that hold its term. */
export function sharesOfEdits(): number[] {
  const texts = Array.from(demoNotes({ patients: 500 }), ({ report_text }) => report_text);
  return EDITS.map(({ term }) => {
    const pattern = new RegExp(`\\b${term.replaceAll(' ', '\\s+')}\\b`, 'i');
    return texts.filter((text) => pattern.test(text)).length / texts.length;
  });
}

export async function writeNotes(path: string, size: number): Promise<void> {
  function* lines(): Generator<string> {
    let left = size;
    for (const note of demoNotes({ patients: size })) {
      if (left-- === 0) return;
      yield `${JSON.stringify(note)}\n`;
    }
  }
  await pipeline(lines(), createWriteStream(path));
}

/** The least that any reader does: `JSON.parse`, and one regular expression of the same terms. */
export async function bareRead(path: string): Promise<{ notes: number; matches: number }> {
  const terms = [...readTasksIn(fiveTasks()).values()].flatMap((task) =>
    task.state === 'run' ? task.terms.map(({ text }) => text) : [],
  );
  const pattern = new RegExp(`\\b(?:${terms.join('|')})\\b`, 'gi');
  const found = { notes: 0, matches: 0 };
  for await (const line of createInterface({ input: createReadStream(path) })) {
    found.notes++;
    found.matches += (JSON.parse(line) as Note).report_text.match(pattern)?.length ?? 0;
  }
  return found;
}
