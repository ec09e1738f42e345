import { changeTo, fix } from '../../../syntax/diagnostic.ts';
import type { Span } from '../../../syntax/diagnostic.ts';
import { isName } from '../../../syntax/lexer.ts';
import { quote } from '../../../syntax/quoting.ts';
import type { Statement } from '../../../syntax/tree.ts';
import { REJECTS } from '../../check.ts';
import type { Difference, PortabilityCheck } from '../../check.ts';
import type { CheckedFile } from '../../checked-file.ts';
import { declaredValues, soundStatements } from '../../declarations.ts';
import { hasForeignLetter, isReserved } from '../../vocabulary.ts';

const CALL_EXAMPLES: Partial<Record<Statement['kind'], string>> = {
  documentset: 'Clarity.createReportTagList([...])',
  cohort: 'OHDSI.getCohort(...)',
  valueset: 'OHDSI.getConceptSet(...)',
};

/** Words that the workbench passes over, and that ClarityNLP's grammar does not have there. */
function surplusWords({ text }: CheckedFile, statement: Statement): Difference[] {
  const { kind, keyword, start, end, name } = statement;
  const words = text.tokensIn(statement).filter((each) => each.kind !== 'comment');
  const last = words.findLast((each) => each.text !== ';')?.end ?? end;
  const after = (offset = end): Span => ({
    start: words.find((each) => each.start >= offset)?.start ?? last,
    end: last,
  });
  const spans: Span[] = [];
  if (start < keyword.start && kind !== 'population') spans.push({ start, end: keyword.start });
  if (kind === 'description') spans.push(after(name?.end));
  if ('system' in statement && statement.system && kind !== 'code') {
    spans.push(after(statement.value?.end));
  }
  return spans
    .filter((at) => at.start < at.end)
    .map((at) => ({
      at,
      message: `${REJECTS}: it does not expect ${text.of(at)} in this statement. Remove it; it has no effect in the workbench.`,
      rewrite: fix(`Remove ${text.of(at)}`, text.replace(at, '')),
    }));
}

function badName({ text }: CheckedFile, { kind, name }: Statement): Difference[] {
  if (!name || !(kind === 'termset' || kind in CALL_EXAMPLES)) return [];
  const unreadable = isReserved(name.text) || hasForeignLetter(name.text);
  if (!unreadable && text.slice(name) === name.text) return [];
  const message = `${REJECTS}: the name of a ${kind} must be a word of letters A to Z, digits and _, without quotes, and not one of ClarityNLP's own.`;
  const fixable = !unreadable && isName(name.text);
  return [{ at: name, message, rewrite: fixable ? changeTo(name, name.text) : undefined }];
}

function badValue({ text }: CheckedFile, statement: Statement): Difference[] {
  const at = 'value' in statement ? statement.value : undefined;
  const example = CALL_EXAMPLES[statement.kind];
  if (at && example && at.kind !== 'call') {
    return [{ at, message: `${REJECTS}: a ${statement.kind} must be a call, such as ${example}.` }];
  }
  if (statement.kind !== 'limit' || at?.kind !== 'number' || /^\d+$/.test(text.slice(at)))
    return [];
  const rewrite = Number.isSafeInteger(at.value) ? changeTo(at, String(at.value)) : undefined;
  return [{ at, message: `${REJECTS}: a limit must be written in digits only.`, rewrite }];
}

/** The parser reads a `;` between the items of a list as a comma. */
function semicolonsInLists(checked: CheckedFile): Difference[] {
  return declaredValues(checked).flatMap((list) =>
    (list.kind === 'list' ? list.items : []).flatMap((item, i, items) => {
      const between = checked.text.tokensIn({
        start: item.end,
        end: items[i + 1]?.start ?? item.end,
      });
      const at = between.find(({ text }) => text === ';');
      if (!at) return [];
      const message =
        'ClarityNLP will lose the rest of this list, or reject the job: it takes this ; for the end of the statement.';
      const hasComma = between.some(({ text }) => text === ',');
      return [
        {
          at,
          message,
          rewrite: hasComma ? fix('Remove the ;', checked.text.replace(at, '')) : changeTo(at, ','),
        },
      ];
    }),
  );
}

function joinedTexts(checked: CheckedFile): Difference[] {
  return declaredValues(checked).flatMap((at) => {
    if (at.kind !== 'join') return [];
    const texts = at.items.flatMap((item) => (item.kind === 'text' ? [item.value] : []));
    const message = 'ClarityNLP will keep only the first part: it does not join text with +.';
    const rewrite =
      texts.length === at.items.length
        ? fix('Write it as one text', checked.text.replace(at, quote(texts.join(''))))
        : undefined;
    return [{ at, message, rewrite }];
  });
}

/** `default termset`, `documentset Notes: ["Nurse"]`: forms that only the workbench's parser reads. */
export const declarationForm: PortabilityCheck = {
  code: 'claritynlp-declaration-form',
  find: (checked) => [
    ...soundStatements(checked).flatMap((statement) =>
      [surplusWords, badName, badValue].flatMap((find) => find(checked, statement)),
    ),
    ...semicolonsInLists(checked),
    ...joinedTexts(checked),
  ],
};
