import { create } from 'zustand';

/** The tab that is open under the editor; the first, until one is chosen. */
export const usePanel = create<string>(() => '');

export function showPanel(panel: string): void {
  usePanel.setState(panel, true);
}
