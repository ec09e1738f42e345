import { branchesOf, timeWindowsOf } from '@nlpql/evaluator/insight';
import type { Branch } from '@nlpql/evaluator/insight';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { useWorkbench } from '../../../state/workbench.ts';
import { Section, useFirst } from '../section.tsx';
import type { CountedDefine } from '../use-counted-define.ts';
import { OfferedWindow, WrittenWindow } from './window-cards.tsx';

/** How far apart the sides of each time relation and each `AND` are, with the window as a handle. */
export function TimeWindows({
  countedDefine,
  root,
}: {
  countedDefine: CountedDefine;
  root: Branch;
}): ReactNode {
  const { question, counter } = countedDefine;
  const { name } = question.define;
  const compilation = useWorkbench((state) => state.compilation);
  // Handles follow each keystroke, because they edit the text; counts come when they are ready.
  const typed = useMemo(() => {
    const define = compilation.defines.find((each) => each.name === name);
    const tree = define && branchesOf(define);
    return new Map((tree ? timeWindowsOf(tree, compilation) : []).map((each) => [each.id, each]));
  }, [compilation, name]);
  const windows = useMemo(
    () =>
      timeWindowsOf(root, question.compilation)
        .filter(({ branch, sides }) => !branch.off && sides.every(({ off }) => !off))
        .map((counted) => {
          const where = counted.and
            ? { all: counted.sides.map((side) => side.where) }
            : counted.branch.where;
          return { counted, count: counter.count(where) };
        })
        // With nobody on both sides of an AND, there are no days to show.
        .filter(({ counted, count }) => !counted.and || count > 0),
    [root, question, counter],
  );
  // The button that takes a window goes with its card, so the keyboard moves to the new handle.
  const [taken, setTaken] = useState<number>();
  const [shown, more] = useFirst(windows, 1, 'windows');
  if (windows.length === 0) return null;
  return (
    <Section title="Time" hint="How far apart the findings are. Drag a handle to move the window.">
      {shown.map(({ counted, count }) => {
        const props = {
          counted,
          count,
          typed: typed.get(counted.id),
          source: compilation.file.source,
        };
        return counted.and ? (
          <OfferedWindow
            key={counted.id}
            {...props}
            onTake={() => setTaken(counted.clause.start)}
          />
        ) : (
          <WrittenWindow key={counted.id} {...props} focused={counted.clause.start === taken} />
        );
      })}
      {more}
    </Section>
  );
}
