import { useWorkbench } from './workbench.ts';
import type { HelpTopic } from './workbench.ts';

export type { HelpTopic };

export function openHelp(help: HelpTopic): void {
  useWorkbench.setState({ help });
}

export function closeHelp(): void {
  useWorkbench.setState({ help: undefined });
}
