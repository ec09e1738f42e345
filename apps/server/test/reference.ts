export const REFERENCE_EXPRESSION = 'hasFever AND (hasDyspnea OR hasTachycardia)';

const FEVERS = ['097b', '0d45', '0d46'];
const OTHERS = [
  '30e1',
  '30e2',
  '30e3',
  '30e4',
  '3efa',
  '868c',
  '868d',
  '8f19',
  '92f6',
  '998c',
  '998d',
];

/** Patient 19054's rows in the reference, each entry as its feature and the end of its `_id`. */
export const REFERENCE_ROWS = OTHERS.map((id, i) => [
  `hasFever:${FEVERS[i % 3]}`,
  `${i < 5 ? 'hasDyspnea' : 'hasTachycardia'}:${id}`,
]);

/** The same form, from the output of `run --format json`. */
export function rowsOf19054(json: string) {
  const group = JSON.parse(json)
    .defines.at(-1)
    .groups.find(({ id }: any) => id === '19054');
  return group.rows.map((row: any[]) =>
    row.map((each) => `${each.nlpql_feature}:${each._id.slice(-4)}`),
  );
}
