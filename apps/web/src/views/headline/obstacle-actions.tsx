import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { applyEdits, reveal } from '../../state/source.ts';
import type { Obstacle } from './obstacle.ts';

export function ObstacleActions({
  obstacle,
  small,
}: {
  obstacle: Obstacle;
  small?: boolean;
}): ReactNode {
  const { diagnostic } = obstacle;
  const fix = diagnostic?.fixes[0];
  if (!diagnostic) return null;
  return (
    <>
      {fix && (
        <Button small={small} onClick={() => applyEdits(fix.edits)}>
          {fix.title}
        </Button>
      )}
      {!(fix && small) && (
        <Button small={small} onClick={() => reveal(diagnostic)}>
          Show the place
        </Button>
      )}
    </>
  );
}
