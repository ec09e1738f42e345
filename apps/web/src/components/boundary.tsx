import { Component, Suspense } from 'react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Failed, Loading } from './states.tsx';

interface BoundaryProps {
  /** When this changes, what failed is tried again. */
  readonly resetOn?: unknown;
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a part that is loading, or has failed, from taking the page with it. */
export class Boundary extends Component<
  BoundaryProps,
  { failure?: { error: unknown }; resetOn?: unknown }
> {
  override state: { failure?: { error: unknown }; resetOn?: unknown } = {};

  static getDerivedStateFromError(error: unknown): Boundary['state'] {
    return { failure: { error } };
  }

  static getDerivedStateFromProps(
    { resetOn }: BoundaryProps,
    state: Boundary['state'],
  ): Boundary['state'] {
    return resetOn === state.resetOn ? state : { failure: undefined, resetOn };
  }

  override render(): ReactNode {
    const { children, fallback = <Loading /> } = this.props;
    if (!this.state.failure) return <Suspense fallback={fallback}>{children}</Suspense>;
    const reload = <Button onClick={() => location.reload()}>Reload the page</Button>;
    return <Failed error={this.state.failure.error} action={reload} />;
  }
}
