import { lazy } from 'react';
import type { ComponentType } from 'react';

/** A module's named component, fetched when it is first shown. */
export function lazyView<Name extends string, Props extends object>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
  name: Name,
): ComponentType<Props> {
  return lazy<ComponentType<Props>>(async () => ({ default: (await load())[name] }));
}
