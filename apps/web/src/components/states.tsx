import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOutage } from './errors.ts';
import type { Tone } from './chip.tsx';
import { classes } from './classes.ts';
import styles from './states.module.css';

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon size={15} className={classes(styles.icon, styles[tone])} aria-hidden />;
}

export function Spinner(): ReactNode {
  return <LoaderCircle size={15} className={styles.spinner} aria-hidden />;
}

/** It shows only after a moment, so that a quick answer causes no flash. */
export function Loading({ children = 'Loading…' }: { children?: ReactNode }): ReactNode {
  return (
    <div className={classes(styles.state, styles.loading)} role="status">
      <Spinner />
      {children}
    </div>
  );
}

interface EmptyProps {
  readonly title: string;
  readonly icon?: LucideIcon;
  readonly action?: ReactNode;
  readonly children?: ReactNode;
}

export function Empty({ title, icon: Icon, action, children }: EmptyProps): ReactNode {
  return (
    <div className={styles.state}>
      {Icon && <Icon size={40} strokeWidth={1.75} className={styles.emblem} aria-hidden />}
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.text}>{children}</div>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function Failed({ error, action }: { error: unknown; action?: ReactNode }): ReactNode {
  const title = isOutage(error) ? 'Waiting for the connection' : 'This could not be shown';
  return (
    <Empty icon={CircleAlert} title={title} action={action}>
      <p role="alert">{messageOf(error)}</p>
    </Empty>
  );
}

export function Notice(props: { tone?: Tone; action?: ReactNode; children: ReactNode }): ReactNode {
  const { tone = 'info', action, children } = props;
  return (
    <div
      className={classes(styles.notice, styles[tone])}
      role={tone === 'danger' ? 'alert' : 'status'}
    >
      <ToneIcon tone={tone} />
      <div className={styles.message}>{children}</div>
      {action}
    </div>
  );
}

/** Drains the colour from an answer that is out of date. It is a column that fills its parent. */
export function Stale({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={styles.answer} data-stale={when || undefined}>
      {children}
    </div>
  );
}
