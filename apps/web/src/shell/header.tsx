import { Moon, PanelLeftClose, PanelLeftOpen, Presentation, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { PhenotypeMenu } from '../authoring/phenotypes/phenotype-menu.tsx';
import { Boundary } from '../components/boundary.tsx';
import { Button, IconButton } from '../components/button.tsx';
import { useTaskRun } from '../data/tasks.ts';
import { setEditorHidden, useSettings } from '../state/settings.ts';
import { setTheme } from '../state/theme.ts';
import { ExamplesMenu } from '../authoring/examples/examples-menu.tsx';
import { setPresenting, setTab } from '../state/navigation.ts';
import { useWorkbench } from '../state/workbench.ts';
import { ContextSwitch } from '../authoring/context/context-switch.tsx';
import styles from './header.module.css';
import { JobMenu } from '../jobs/job-menu.tsx';
import { HelpButton } from './help/help-button.tsx';
import { RunButton } from './run-button.tsx';

/** Without the editor, the clause tree is where the logic is changed. */
function EditorToggle(): ReactNode {
  const hidden = useSettings((settings) => settings.editorHidden);
  return (
    <IconButton
      label={hidden ? 'Show the editor' : 'Hide the editor'}
      icon={hidden ? PanelLeftOpen : PanelLeftClose}
      onClick={() => {
        setEditorHidden(!hidden);
        if (!hidden) setTab('cohort');
      }}
    />
  );
}

export function Header(): ReactNode {
  const other = useSettings((settings) => settings.theme) === 'dark' ? 'light' : 'dark';
  const answerable = useWorkbench(
    (state) => state.question !== undefined && state.define?.clause !== undefined,
  );
  const { state: run } = useTaskRun();
  return (
    <header className={styles.header}>
      <h1 className={styles.brand}>
        <img src="/icon.svg" alt="" width={24} height={24} />
        <span>
          NLPQL <span className={styles.product}>Workbench</span>
        </span>
      </h1>
      <span className={styles.rule} />
      <Boundary fallback={null}>
        <PhenotypeMenu />
      </Boundary>
      <JobMenu />
      <ContextSwitch />
      <span className={styles.gap} />
      <ExamplesMenu />
      <EditorToggle />
      <HelpButton />
      <IconButton
        label={`Switch to the ${other} theme`}
        icon={other === 'dark' ? Moon : Sun}
        onClick={() => setTheme(other)}
      />
      <Button
        icon={Presentation}
        disabled={!answerable || run === 'stopped' || run === 'failed'}
        onClick={() => setPresenting(true)}
      >
        Present
      </Button>
      <RunButton />
    </header>
  );
}
