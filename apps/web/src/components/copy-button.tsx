import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { toast } from './toast.tsx';

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP from another machine has no clipboard object.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}

export function CopyButton({
  text,
  children,
}: {
  text: () => string;
  children: ReactNode;
}): ReactNode {
  const report = (copied: boolean): void =>
    copied
      ? toast('Copied to the clipboard.')
      : toast('The browser did not allow copying.', { tone: 'danger' });
  return (
    <Button small icon={Copy} onClick={() => void copy(text()).then(report)}>
      {children}
    </Button>
  );
}
