import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classes } from './classes.ts';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

export function Button(props: ButtonProps): ReactNode {
  const { variant = 'plain', small, icon: Icon, className, children, ...rest } = props;
  return (
    <button
      type="button"
      className={classes(styles.button, styles[variant], small && styles.small, className)}
      {...rest}
    >
      {Icon && <Icon size={small ? 13 : 15} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  const { label, className, ...rest } = props;
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={classes(styles.icon, className)}
      {...rest}
    />
  );
}
