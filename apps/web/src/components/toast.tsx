import { X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button, IconButton } from './button.tsx';
import type { Tone } from './chip.tsx';
import { messageOf, ToneIcon } from './states.tsx';
import styles from './toast.module.css';

interface ToastOptions {
  readonly tone?: Tone;
  readonly action?: { readonly label: string; readonly run: () => void };
}

interface Message extends ToastOptions {
  readonly id: number;
  readonly text: string;
}

const useMessages = create<readonly Message[]>(() => []);
let lastId = 0;

/** Says briefly what has just happened. */
export function toast(text: string, options: ToastOptions = {}): void {
  const others = useMessages.getState().filter((each) => each.text !== text || each.action);
  useMessages.setState([...others.slice(-3), { id: ++lastId, text, ...options }], true);
}

export function toastError(error: unknown): void {
  toast(messageOf(error), { tone: 'danger' });
}

function dismiss(id: number): void {
  useMessages.setState((messages) => messages.filter((each) => each.id !== id), true);
}

export function Toasts(): ReactNode {
  return (
    <Toast.Provider>
      {useMessages().map(({ id, text, tone = 'success', action }) => (
        <Toast.Root
          key={id}
          className={styles.toast}
          duration={action || tone === 'danger' ? 15_000 : 5000}
          onOpenChange={() => dismiss(id)}
        >
          <ToneIcon tone={tone} />
          <Toast.Description className={styles.text}>{text}</Toast.Description>
          {action && (
            <Toast.Action altText={action.label} asChild>
              <Button small onClick={action.run}>
                {action.label}
              </Button>
            </Toast.Action>
          )}
          <Toast.Close asChild>
            <IconButton small label="Dismiss" icon={X} />
          </Toast.Close>
        </Toast.Root>
      ))}
      <Toast.Viewport className={styles.viewport} />
    </Toast.Provider>
  );
}
