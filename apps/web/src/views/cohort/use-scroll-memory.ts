import { useCallback } from 'react';
import type { RefCallback } from 'react';

/** Where the view was left: how far down, and on which mark. */
let place: { define: string; top: number; mark: string | null } | undefined;

/** A ref for the scrolling element, so that Back from a list returns to the mark that opened it. */
export function useScrollMemory(define: string): RefCallback<HTMLElement> {
  return useCallback(
    (view: HTMLElement | null) => {
      if (!view) return undefined;
      const { top = 0, mark } = place?.define === define ? place : {};
      view.scrollTo(0, top);
      if (mark && document.activeElement === document.body) {
        const marks = [...view.querySelectorAll('button')];
        marks.find(({ ariaLabel }) => ariaLabel === mark)?.focus({ preventScroll: true });
      }
      return () => {
        const focused = view.contains(document.activeElement) ? document.activeElement : null;
        place = { define, top: view.scrollTop, mark: focused?.ariaLabel ?? null };
      };
    },
    [define],
  );
}
