import { originsOf } from '../../../plan/origins.ts';
import { rowLeavesOf } from '../../../plan/narrow.ts';
import { CONTEXT_FIELDS } from '../../../values.ts';
import type { PortabilityCheck } from '../../check.ts';
import type { CheckedFile } from '../../checked-file.ts';
import { leavesUnfinished, tupleDefines } from '../../tuples.ts';
import type { WhereExpression } from '../../where-expression.ts';

/** Every row has these once, whatever its results have. */
const OWN_FIELDS = new Set(
  '_id job_id phenotype_id owner job_date nlpql_feature phenotype_final raw_definition_text context_type pipeline_type'.split(
    ' ',
  ),
);

function troubleOf(
  { compilation, facts }: CheckedFile,
  where: WhereExpression,
  feature: string,
  field: string,
): string | undefined {
  if (OWN_FIELDS.has(field) || field === CONTEXT_FIELDS[compilation.context]) return undefined;
  const { fewest, most } = facts.holdersInRow(where.clause, field);
  const fails = `${leavesUnfinished(where)}, and stop with an error: it takes ${field} from the row, whatever its feature`;
  if (most > 1) return `${fails}, and a row here joins two results that each have one.`;
  if (fewest === 0) return `${fails}, and some rows here have none.`;
  const meant = [feature, ...originsOf(compilation, feature)];
  const other = rowLeavesOf(where.clause).find(
    (leaf) => !meant.includes(leaf.feature) && facts.holdersIn(leaf, field).most > 0,
  );
  return (
    other &&
    `ClarityNLP will fill in the ${field} of ${other.feature} here: it takes ${field} from the row, whatever its feature.`
  );
}

/** `Tuple {"t": T.value} where hasNausea`, `Tuple {"t": T.value} where T.value > 100 AND W.value > 11` */
export const tupleField: PortabilityCheck = {
  code: 'claritynlp-tuple-field',
  find: (checked) =>
    tupleDefines(checked).flatMap(({ where, entries }) =>
      entries.flatMap(({ value }) => {
        const [feature, field] = value.kind === 'path' ? value.names : [];
        const trouble = feature && field && troubleOf(checked, where, feature.text, field.text);
        const advice = `Name only fields that exactly one result of each row has.`;
        return trouble ? [{ at: value, message: `${trouble} ${advice}` }] : [];
      }),
    ),
};
