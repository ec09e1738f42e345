/** For each feature of the demo job, a task and the terms that could have found its results. */
const TASKS = [
  ['Temperature', 'ValueExtraction', ['temperature', 'Tmax', 'febrile']],
  ['hasDyspnea', 'ProviderAssertion', ['dyspnea', 'short of breath']],
  ['hasTachycardia', 'ProviderAssertion', ['tachycardia', 'tachycardic']],
  ['hasNausea', 'ProviderAssertion', ['nausea', 'nauseated']],
  ['hasVomiting', 'ProviderAssertion', ['vomiting', 'emesis']],
  ['hasRigors', 'ProviderAssertion', ['rigors', 'shaking chills']],
  ['hasShock', 'ProviderAssertion', ['shock']],
  ['LesionMeasurement', 'MeasurementFinder', ['lesion', 'mass']],
  ['Meas', 'MeasurementFinder', ['nodule', 'cyst']],
] as const;

/**
 * The file with a task define for each of the demo's features that it uses, without which
 * ClarityNLP would reject it. They come last, so that the expressions are what a reader sees first.
 */
export function withTasks(source: string): string {
  const code = source.replace(/\/\/.*|".*"/g, '');
  const tasks = TASKS.filter(([feature]) => new RegExp(`${feature}(?![a-z])`).test(code)).map(
    ([feature, task, terms]) => {
      const termset = `${feature.replace(/^has/, '')}Terms`;
      return `termset ${termset}:
  [${terms.map((term) => `"${term}"`).join(', ')}];
define ${feature}: Clarity.${task}({
  termset: [${termset}]
});
`;
    },
  );
  return `${source}
// The NLP tasks. They run on the job's notes,
// unless the job holds their results already.
include ClarityCore version "1.0" called Clarity;

${tasks.join('\n')}`;
}
