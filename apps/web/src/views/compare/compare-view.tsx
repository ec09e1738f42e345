import { asEarlier, compile, defaultDefine } from '@nlpql/evaluator';
import type { Compilation, Define } from '@nlpql/evaluator';
import { changedStoredTasks, fingerprintOf, unseenEdit } from '@nlpql/evaluator/insight';
import { GitCompareArrows } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { Empty, Failed, Loading, Notice } from '../../components/states.tsx';
import { EarlierTasks } from '../../data/job-query.ts';
import { formatMoment, UNIT_TITLES } from '../evidence/wording.ts';
import { useWorkingCopy } from '../../authoring/phenotypes/page-working-copy.ts';
import { useComparison } from '../../state/comparison.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './compare.module.css';
import { MovementLists } from './movement-lists.tsx';
import { useOpenedText } from './saved.ts';
import { TextDiff } from '../../components/text-diff.tsx';
import { useVersion, useVersions } from './versions.ts';

const DRAFT = 'draft';
const OPENED = 'opened';

const DIFF = {
  label: 'Changed lines',
  className: styles.diff,
  same: (
    <p className={styles.same}>
      The two texts are the same. Edit the definition to see who is gained and lost.
    </p>
  ),
};

function statementsOf({ file }: Compilation, { statements }: Define): string {
  return statements.map(({ start, end }) => file.source.slice(start, end)).join('\n');
}

/** The define of the same name, or else the likeliest: a final one, an expression, the last. */
function counterpart(defines: readonly Define[], name: string): Define | undefined {
  const running = defines.filter(({ clause }) => clause);
  return defines.find((each) => each.name === name) ?? defaultDefine(running);
}

/** On a job with notes, a task that was edited is two features: as it was, and as it is. */
function useEarlierClause(
  define: Define | undefined,
  before: Compilation | undefined,
  after: Compilation,
): ReturnType<typeof asEarlier> | undefined {
  const clause = define?.clause;
  return useMemo(
    () => before && clause && asEarlier(clause, before, after),
    [clause, before, after],
  );
}

function Comparison({ question }: { question: Question }): ReactNode {
  const { context, compilation, define, clause } = question;
  const versions = useVersions();
  const openedText = useOpenedText();
  const { text: pickedText, define: picked } = useComparison();
  const text = pickedText ?? String(versions.data?.[0]?.version ?? OPENED);
  const summary = versions.data?.find((each) => String(each.version) === text);
  const version = useVersion(summary);
  const source = text === OPENED ? openedText : version.data?.source;
  const { catalog } = compilation;
  const earlier = useMemo(
    () => (source === undefined ? undefined : compile(source, { catalog })),
    [source, catalog],
  );
  const other = text === DRAFT ? compilation : earlier;
  const defines = other?.defines.filter(({ name }) => text !== DRAFT || name !== define.name) ?? [];
  const base = counterpart(defines, picked?.against === define.name ? picked.name : define.name);
  const before = useEarlierClause(base, other, compilation);
  const title = summary ? `Version ${summary.version}` : 'As opened';

  const answer = (): ReactNode => {
    const error = text === DRAFT ? null : (versions.error ?? version.error);
    if (error) return <Failed error={error} />;
    if (!other || versions.isPending) return <Loading />;
    const diff =
      text === DRAFT ? (
        base && (
          <TextDiff
            {...DIFF}
            numbered={false}
            before={statementsOf(other, base)}
            after={statementsOf(compilation, define)}
          />
        )
      ) : (
        <TextDiff {...DIFF} numbered before={other.file.source} after={question.source} />
      );
    if (!base || !before) {
      return (
        <>
          {diff}
          <Empty icon={GitCompareArrows} title="Nothing to compare with">
            {base
              ? `${base.name} has an error in that text, so it has no cohort.`
              : `That text has no ${text === DRAFT ? 'other ' : ''}define that can run.`}
          </Empty>
        </>
      );
    }
    const [unseen] = unseenEdit(changedStoredTasks(other, compilation, clause));
    if (unseen && fingerprintOf(before.clause) === fingerprintOf(clause)) {
      return (
        <>
          {diff}
          <Empty icon={GitCompareArrows} title="This job cannot show the edit">
            {unseen.sentence}
          </Empty>
        </>
      );
    }
    return (
      <>
        {unseen && (
          <div className={styles.notice}>
            <Notice tone="warning">
              {unseen.sentence} The numbers are those of the other edits.
            </Notice>
          </div>
        )}
        {other.context !== context && (
          <div className={styles.notice}>
            <Notice>
              That text is in {UNIT_TITLES[other.context]} context. Both are counted here by{' '}
              {context}, as the draft is.
            </Notice>
          </div>
        )}
        {diff}
        <EarlierTasks value={before.earlier}>
          <MovementLists
            key={`${question.job} ${context} ${text} ${base.name} ${define.name}`}
            context={context}
            before={{
              name: base.name,
              label: text === DRAFT ? base.name : title,
              clause: before.clause,
            }}
            after={{ name: define.name, label: text === DRAFT ? define.name : 'Draft', clause }}
          />
        </EarlierTasks>
      </>
    );
  };
  return (
    <>
      <div className={styles.bar}>
        <span>
          Compare <b>{define.name}</b> with
        </span>
        <select
          aria-label="Define to compare with"
          value={base?.name ?? ''}
          disabled={defines.length === 0}
          onChange={({ target }) =>
            useComparison.setState({
              define: { name: target.value, against: define.name },
              movement: undefined,
            })
          }
        >
          {!base && <option value="">no define</option>}
          {defines.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span>in</span>
        <select
          aria-label="Text to compare with"
          value={text}
          onChange={({ target }) =>
            useComparison.setState({ text: target.value, define: undefined, movement: undefined })
          }
        >
          <option value={DRAFT}>this draft</option>
          <option value={OPENED}>the text as it was opened</option>
          {versions.data?.map((each) => (
            <option key={each.version} value={each.version}>
              version {each.version}, saved {formatMoment(each.savedAt)}
            </option>
          ))}
        </select>
      </div>
      {answer()}
    </>
  );
}

/** The define under the cursor against an earlier text of it, or against another define. */
export function CompareView({ question }: { question: Question }): ReactNode {
  return <Comparison key={useWorkingCopy((state) => state.opened)} question={question} />;
}
