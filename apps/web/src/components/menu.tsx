import { Check } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './menu.module.css';

interface MenuProps {
  /** A `Button` or `IconButton`. */
  readonly trigger: ReactElement;
  readonly align?: 'start' | 'end';
  readonly onOpen?: () => void;
  /** Lays its groups out in two columns. */
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', onOpen, wide, children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false} onOpenChange={(open) => open && onOpen?.()}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={classes(styles.menu, wide && styles.wide)}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          tabIndex={0}
          loop
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  /** `event.preventDefault()` keeps the menu open. */
  readonly onSelect: (event: Event) => void;
  readonly icon?: LucideIcon;
  /** Makes it one of several choices. */
  readonly checked?: boolean;
  /** A second line. */
  readonly detail?: ReactNode;
  /** At the right: a shortcut or a count. */
  readonly hint?: ReactNode;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { checked, icon: Icon, detail, hint, danger, children, ...rest } = props;
  return (
    <Radix.Item
      className={classes(styles.item, danger && styles.danger)}
      {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
      {...rest}
    >
      {checked !== undefined && <Check size={15} className={styles.check} aria-hidden />}
      {Icon && <Icon size={15} aria-hidden />}
      <span className={styles.text}>
        <span>{children}</span> {detail && <span className={styles.detail}>{detail}</span>}
      </span>
      {hint && <span className={styles.hint}>{hint}</span>}
    </Radix.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Label className={classes('eyebrow', styles.label)}>{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className={styles.separator} />;
}
