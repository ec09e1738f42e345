import { type Compilation, defaultDefine, type Define, excerpt, formulaOf } from '@nlpql/evaluator';
import { clauseNamed } from '../engine/compile.ts';
import { Failure } from '../errors.ts';
import type { Evaluation } from './evaluation.ts';
import { type Prepared, prepareText } from './prepared.ts';

const PAGE = 100_000;

/** The define of that name, or else the last final one, or else the last expression or task. */
export function cohortDefine({ defines }: Compilation, name?: string): Define {
  const define =
    name === undefined ? defaultDefine(defines) : defines.find((each) => each.name === name);
  if (define) return define;
  const what = name === undefined ? 'nothing' : `nothing named ${excerpt(name)}`;
  throw new Failure('invalid-input', `The file defines ${what}, so there is no cohort to list.`);
}

/** A cohort's ids, sorted as text, one a line. One that holds a line break is quoted. */
export async function prepareIds(evaluation: Evaluation, define: Define): Promise<Prepared> {
  const { job, compilation, signal, disclosure } = evaluation;
  const where = formulaOf(clauseNamed(compilation, define.name));
  const cohort = await job.cohort(compilation.context, { where }, signal);
  async function* lines(): AsyncGenerator<string> {
    for (let offset = 0; offset < cohort.total; offset += PAGE) {
      const ids = await cohort.ids({ offset, limit: PAGE }, signal);
      for (const id of ids) disclosure?.addGroup(compilation.context, id);
      yield ids.map((id) => `${/\p{Cc}/u.test(id) ? JSON.stringify(id) : id}\n`).join('');
    }
  }
  return { ...(await prepareText(lines())), rows: cohort.total };
}
