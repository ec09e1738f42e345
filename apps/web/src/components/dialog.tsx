import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { classes } from './classes.ts';
import styles from './dialog.module.css';

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly onClose: () => void;
  /** The buttons at its foot, the main one last. */
  readonly actions?: ReactNode;
  /** Makes it a form, so that Enter presses the action with `type="submit"`. */
  readonly onSubmit?: () => void;
  readonly wide?: boolean;
  /** For reading: wide, and as tall as the window allows, whatever it holds. */
  readonly tall?: boolean;
  /** A click outside does not close it. */
  readonly insistent?: boolean;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, onClose, actions, onSubmit, wide, tall, insistent, children } = props;
  const [opener] = useState(() => {
    const menu = document.activeElement?.closest('[role=menu]');
    const trigger = document.getElementById(menu?.getAttribute('aria-labelledby') ?? '');
    return trigger ?? document.activeElement;
  });
  const parts = (
    <>
      {children && <div className={styles.body}>{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </>
  );
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.scrim} />
        <Radix.Content
          className={classes(styles.dialog, wide && styles.wide, tall && styles.tall)}
          {...(!description && { 'aria-describedby': undefined })}
          onInteractOutside={(event) => insistent && event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (opener instanceof HTMLElement) opener.focus();
          }}
        >
          <Radix.Title className={styles.title}>{title}</Radix.Title>
          {description && (
            <Radix.Description className={styles.description}>{description}</Radix.Description>
          )}
          {onSubmit ? (
            <form
              className={styles.form}
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit();
              }}
            >
              {parts}
            </form>
          ) : (
            parts
          )}
          <IconButton label="Close" icon={X} className={styles.close} onClick={onClose} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
