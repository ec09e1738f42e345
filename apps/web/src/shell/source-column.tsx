import { useState } from 'react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { Boundary } from '../components/boundary.tsx';
import { preferences } from '../state/preferences.ts';
import styles from './app.module.css';
import { LowerPane } from './lower-pane.tsx';
import { PlainEditor } from '../authoring/editor/plain-editor.tsx';
import { EditorPane } from '../authoring/editor/editor-pane.tsx';

const USUAL_HEIGHT = '37%';
const LARGE_HEIGHT = '76%';
const LARGE_FROM_PERCENT = 65;

/** The editor, above what is known about its text. */
export function SourceColumn(): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: 'source-column',
    storage: preferences,
  });
  const lower = usePanelRef();
  const [enlarged, setEnlarged] = useState(false);
  return (
    <Group orientation="vertical" defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      <Panel id="editor" minSize={100}>
        <section className={styles.pane} aria-label="Editor">
          <Boundary fallback={<PlainEditor />}>
            <EditorPane />
          </Boundary>
        </section>
      </Panel>
      <Separator className={styles.separator} aria-label="Resize the editor's height" />
      <Panel
        id="about-source"
        panelRef={lower}
        defaultSize={USUAL_HEIGHT}
        minSize={38}
        onResize={({ asPercentage }) => setEnlarged(asPercentage > LARGE_FROM_PERCENT)}
      >
        <section className={styles.pane} aria-label="About the source">
          <LowerPane
            enlarged={enlarged}
            onToggle={() => lower.current?.resize(enlarged ? USUAL_HEIGHT : LARGE_HEIGHT)}
          />
        </section>
      </Panel>
    </Group>
  );
}
