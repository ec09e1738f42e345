import type { ReactNode } from 'react';
import { MenuItem, MenuLabel, MenuSeparator } from '../../components/menu.tsx';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';

const FORMS = [
  ['workbench', 'The workbench’s form', 'Tuple {"reading": 102.6}'],
  ['claritynlp', 'ClarityNLP’s form', '"reading" : "102.6"'],
] as const;

/** The part of the Download menu that chooses how tuples are written, if the file has any. */
export function TupleChoice(): ReactNode {
  const chosen = useSettings((settings) => settings.tuples);
  const hasTuple = useWorkbench(({ compilation }) =>
    compilation.defines.some(({ statements }) => statements.some(({ tuple }) => tuple)),
  );
  if (!hasTuple) return null;
  return (
    <>
      <MenuSeparator />
      <div role="group" aria-label="Write tuples in">
        <MenuLabel>Write tuples in</MenuLabel>
        {FORMS.map(([tuples, title, example]) => (
          <MenuItem
            key={tuples}
            checked={tuples === chosen}
            detail={example}
            onSelect={(event) => {
              event.preventDefault();
              useSettings.setState({ tuples });
            }}
          >
            {title}
          </MenuItem>
        ))}
      </div>
    </>
  );
}
