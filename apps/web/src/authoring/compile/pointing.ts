import type { Span } from '@nlpql/evaluator';
import type { ComponentProps } from 'react';
import { highlight, reveal } from '../../state/source.ts';

/** Makes a button light its place in the source when pointed at or focused, and go there if pressed. */
export function pointingAt({ start, end }: Span): ComponentProps<'button'> {
  const light = (): void => highlight({ start, end });
  const dim = (): void => highlight(undefined);
  return {
    onPointerEnter: light,
    onPointerLeave: dim,
    onFocus: light,
    onBlur: dim,
    onClick: () => reveal({ start, end }),
  };
}
