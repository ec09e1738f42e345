import { MEASURED_FIELD } from '../analysis/field-unit.ts';
import { resultDate } from '../dates.ts';
import { conditionFields } from '../plan/condition.ts';
import type { Condition } from '../plan/condition.ts';
import { featureLeaf } from '../plan/leaf.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { OPERATORS } from '../syntax/operators.ts';
import type { ComparisonOperator } from '../syntax/operators.ts';
import { withUnit } from '../units.ts';
import { fieldOf, numberOf } from '../values.ts';
import { counted, formatCount } from '../wording.ts';
import type { GroupEvidence, LeafResults } from './group-evidence.ts';
import { formatDay } from './format-date.ts';
import { unitText } from './result-text.ts';
import { withUnits } from './threshold-units.ts';

interface Bound {
  readonly field: string;
  readonly operator: ComparisonOperator;
  readonly limit: number;
}

function boundOf(condition: Condition): Bound | undefined {
  if (condition.kind !== 'comparison') return undefined;
  const { left, operator, right } = condition;
  if (left.kind === 'field' && right.kind === 'number') {
    return { field: left.field, operator, limit: right.value };
  }
  return left.kind === 'number' && right.kind === 'field'
    ? { field: right.field, operator: OPERATORS[operator].mirror, limit: left.value }
    : undefined;
}

function readings({ results }: LeafResults, field: string): { value: number; time?: number }[] {
  return results
    .flatMap((result) => {
      const value = numberOf(fieldOf(result, field));
      return value === undefined ? [] : { value, time: resultDate(result)?.time };
    })
    .sort((a, b) => a.value - b.value);
}

/** The unit that all the loaded results state, if the field is their measurement. */
function unitIn({ results }: LeafResults, field: string): string | undefined {
  const [first, ...others] = MEASURED_FIELD.test(field) ? results.map(unitText) : [];
  return others.every((each) => each === first) ? first : undefined;
}

/** What the loaded results hold in a field. It claims nothing of those that are not loaded. */
function valuesNote(loaded: LeafResults, field: string, operator?: ComparisonOperator): string {
  const { total, results } = loaded;
  const scope = `among the first ${formatCount(results.length)} of ${counted(total, 'result')}`;
  const note = (text: string): string => ` (${results.length < total ? `${scope}: ` : ''}${text})`;
  const sorted = readings(loaded, field);
  const [lowest, highest] = [sorted[0], sorted.at(-1)];
  if (!lowest || !highest) return note(`no number in ${field}`);
  if (!operator || operator === '==' || operator === '!=') {
    const same = lowest.value === highest.value;
    return note(
      `${field} ${same ? '' : `from ${lowest.value} to `}${withUnit(highest.value, unitIn(loaded, field))}`,
    );
  }
  const [word, { value, time }] = operator.startsWith('>')
    ? ['highest', highest]
    : ['lowest', lowest];
  const day = time === undefined ? '' : `, on ${formatDay(time, 'long')}`;
  return note(`${total > 1 ? `${word} ` : ''}${withUnit(value, unitIn(loaded, field))}${day}`);
}

function isNumeric(condition: Condition): boolean {
  return 'operands' in condition
    ? condition.operands.every(isNumeric)
    : condition.kind === 'comparison';
}

/** Why a math leaf holds or fails, for a group that has results of its feature. */
export function measuredReason(
  leaf: ResultLeaf,
  condition: Condition,
  evidence: GroupEvidence,
): string {
  const passed = evidence.of(leaf);
  const shown = passed.total > 0 ? passed : evidence.of(featureLeaf(leaf.feature));
  const some = (unit: string): string =>
    passed.total > 0
      ? counted(passed.total, `${leaf.feature} ${unit}`)
      : `no ${leaf.feature} ${unit}`;
  const bound = boundOf(condition);
  if (!bound) {
    const [field, ...others] = conditionFields(condition);
    const telling = field !== undefined && others.length === 0 && isNumeric(condition);
    return `${some('result')} met ${withUnits(leaf.key, { unitOf: (_, name) => unitIn(shown, name) })}${telling ? valuesNote(shown, field) : ''}`;
  }
  const { field, operator, limit } = bound;
  const verb =
    operator === '>='
      ? 'reached'
      : `${passed.total > 1 ? 'were' : 'was'} ${OPERATORS[operator].after.was}`;
  const note = operator === '==' && passed.total > 0 ? '' : valuesNote(shown, field, operator);
  return `${some(field === 'value' ? field : `${field} value`)} ${verb} ${withUnit(limit, unitIn(shown, field))}${note}`;
}
