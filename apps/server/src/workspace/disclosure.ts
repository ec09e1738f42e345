import { type Context, fieldOf, idOf, type StoredResult } from '@nlpql/evaluator';

/** Whose data left the server. Documents are named only where they are the groups. */
export interface GroupIds {
  readonly patients?: readonly string[];
  readonly documents?: readonly string[];
}

/** Gathers the ids that an answer discloses while it is being built, each once. */
export class Disclosure {
  readonly #known = { patient: new Set<string>(), document: new Set<string>() };
  #fresh: Record<Context, string[]> = { patient: [], document: [] };

  addGroup(context: Context, id: string): void {
    const known = this.#known[context];
    if (known.has(id)) return;
    known.add(id);
    this.#fresh[context].push(id);
  }

  addIds({ patients = [], documents = [] }: GroupIds): void {
    for (const id of patients) this.addGroup('patient', id);
    for (const id of documents) this.addGroup('document', id);
  }

  /** The result's patient, or each of them where `subject` is a list. */
  addResult(result: StoredResult): void {
    const subject = fieldOf(result, 'subject');
    for (const each of Array.isArray(subject) ? subject : [subject]) {
      const id = idOf(each);
      if (id !== undefined) this.addGroup('patient', id);
    }
  }

  /** The ids added since the last call; undefined if there are none. */
  takeNew(): GroupIds | undefined {
    const { patient, document } = this.#fresh;
    if (patient.length + document.length === 0) return undefined;
    this.#fresh = { patient: [], document: [] };
    return { patients: patient, ...(document.length > 0 && { documents: document }) };
  }
}

/** The ids of some groups, and the patients of the results shown with them. */
export function groupsShown(
  context: Context,
  ids: Iterable<string>,
  results: Iterable<StoredResult> = [],
): GroupIds {
  const disclosure = new Disclosure();
  for (const id of ids) disclosure.addGroup(context, id);
  for (const result of results) disclosure.addResult(result);
  return disclosure.takeNew() ?? {};
}
