import { lazy } from 'react';
import type { ComponentType } from 'react';

const loaders: (() => Promise<unknown>)[] = [];

export type LazyView<Props> = ComponentType<Props> & { readonly preload: () => Promise<unknown> };

/** A module's named component, fetched when it is first shown. */
export function lazyView<Name extends string, Props extends object>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
  name: Name,
): LazyView<Props> {
  loaders.push(load);
  const view = lazy<ComponentType<Props>>(async () => ({ default: (await load())[name] }));
  return Object.assign(view, { preload: load });
}

/**
 * Fetches the other views, one by one. A browser never asks twice for a module that failed, so a
 * view first opened while the server is away would need a reload.
 */
export async function preloadViews(): Promise<void> {
  for (const load of loaders.splice(0)) await load();
}
