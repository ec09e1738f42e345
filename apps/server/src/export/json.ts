import { resultId } from '@nlpql/evaluator';
import { walkCohort } from '../engine/walk.ts';
import type { Evaluation } from './evaluation.ts';

const CHUNK = 1 << 16;

/** Every expression define that can run, with every kept group and row. One group to a line. */
export async function* resultsAsJson({
  job,
  compilation,
  signal,
  disclosure,
}: Evaluation): AsyncGenerator<string> {
  const { context, defines } = compilation;
  let text = `{"context":"${context}","defines":[`;
  const runnable = defines.flatMap(({ kind, clause, ...define }) =>
    kind === 'expression' && clause ? [{ ...define, clause }] : [],
  );
  for (const [i, { name, type, final, clause }] of runnable.entries()) {
    text += `${i > 0 ? ',' : ''}\n${JSON.stringify({ name, type, final }).slice(0, -1)},"groups":[`;
    let groups = 0;
    for await (const { id, rows } of walkCohort(job, context, clause, { idsOnly: true, signal })) {
      text += `${groups++ > 0 ? ',' : ''}\n{"id":${JSON.stringify(id)},"rows":[`;
      disclosure?.addGroup(context, id);
      let written = 0;
      for (const row of rows) {
        const entries = row.map(({ feature, result }) => ({
          _id: resultId(result),
          nlpql_feature: feature,
        }));
        text += (written++ > 0 ? ',' : '') + JSON.stringify(entries);
        if (text.length < CHUNK) continue;
        yield text;
        text = '';
      }
      text += ']}';
    }
    text += ']}';
  }
  yield `${text}]}\n`;
}
