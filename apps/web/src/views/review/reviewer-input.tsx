import { useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { useSignedInName } from '../../data/user.ts';
import { setReviewer, useReviewer } from './reviewer.ts';

/** The name takes effect when the box is left: each half-typed one would be another reviewer. */
export function ReviewerInput(props: ComponentProps<'input'>): ReactNode {
  const signedIn = useSignedInName();
  const reviewer = useReviewer();
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined) setReviewer(typed);
    setTyped(undefined);
  };
  return (
    <input
      {...props}
      maxLength={200}
      readOnly={signedIn !== undefined}
      title={signedIn === undefined ? undefined : 'The name that you signed in with'}
      value={signedIn ?? typed ?? reviewer}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        props.onKeyDown?.(event);
      }}
    />
  );
}
