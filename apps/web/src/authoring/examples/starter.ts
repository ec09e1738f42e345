import { isName } from '@nlpql/evaluator';
import type { Catalog, FeatureProfile } from '@nlpql/evaluator';
import { NOTES_PHENOTYPE } from '@nlpql/tasks/example';
import { useWorkbench } from '../../state/workbench.ts';
import { withTasks } from './tasks.ts';

const SYMPTOMS = `phenotype "Fever with symptoms" version "1";

context Patient;

// A comparison tests one result at a time.
define hasFever:
  where Temperature.value >= 100.4;

// Logic joins all the results of one patient.
define final hasSymptoms:
  where hasFever AND (hasDyspnea OR hasTachycardia);
`;

/** A first phenotype that finds patients among a job's own features. */
function starterOnResults(features: readonly FeatureProfile[]): string {
  const names = new Set(features.map(({ name }) => name));
  if (['Temperature', 'hasDyspnea', 'hasTachycardia'].every((name) => names.has(name))) {
    return withTasks(SYMPTOMS);
  }
  const commonest = features
    .filter(({ name }) => isName(name))
    .toSorted((a, b) => (b.patients ?? b.results) - (a.patients ?? a.results))
    .slice(0, 3)
    .map(({ name }) => name);
  const head = 'phenotype "First look" version "1";\n\ncontext Patient;\n\n';
  if (commonest.length === 0) return `${head}// This job has no feature that NLPQL can name.\n`;
  let name = 'anyFinding';
  while (names.has(name)) name += '_';
  return `${head}// The job's commonest features. Try AND or NOT in place of OR.
define final ${name}:
  where ${commonest.join(' OR ')};
`;
}

/** A first phenotype for a job. It ignores the results of tasks that were run, which come and go. */
export function starterFor({ features, notes }: Catalog): string {
  if (!notes) return starterOnResults(features);
  const stored = features.filter(({ name }) => notes.stored.includes(name));
  return stored.length > 0 ? starterOnResults(stored) : NOTES_PHENOTYPE;
}

/** Undefined until the job's features are known. */
export function useStarter(): string | undefined {
  const catalog = useWorkbench((state) => state.catalog);
  return catalog && starterFor(catalog);
}
