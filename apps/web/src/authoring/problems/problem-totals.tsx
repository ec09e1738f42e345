import { counted, formatCount } from '@nlpql/evaluator';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Badge } from '../../components/chip.tsx';
import { showPanel } from '../../state/settings.ts';
import styles from './problems.module.css';
import { useProblems } from './problems.ts';

function useTotals(): { errors: number; warnings: number } {
  const diagnostics = useProblems((state) => state.diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: diagnostics.length - errors };
}

/** For the status line. */
export function ProblemTotals(): ReactNode {
  const { errors, warnings } = useTotals();
  const label = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  return (
    <Button
      small
      variant="quiet"
      aria-label={label}
      title={label}
      onClick={() => showPanel('problems')}
    >
      <CircleAlert size={13} className={errors > 0 ? styles.error : undefined} aria-hidden />
      {formatCount(errors)}
      <TriangleAlert size={13} className={warnings > 0 ? styles.warning : undefined} aria-hidden />
      {formatCount(warnings)}
    </Button>
  );
}

/** The name of the panel's tab. */
export function ProblemsLabel(): ReactNode {
  const { errors, warnings } = useTotals();
  const tone = errors > 0 ? 'danger' : 'warning';
  return (
    <>
      Problems{' '}
      {errors + warnings > 0 && <Badge tone={tone}>{formatCount(errors + warnings)}</Badge>}
    </>
  );
}
