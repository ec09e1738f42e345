import { lazy } from 'react';
import type { ComponentType } from 'react';

const loaders: (() => Promise<unknown>)[] = [];

/** A module's named component, fetched when it is first shown. */
export function lazyView<Name extends string, Props extends object>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
  name: Name,
): ComponentType<Props> {
  loaders.push(load);
  return lazy<ComponentType<Props>>(async () => ({ default: (await load())[name] }));
}

/**
 * Fetches the other views, one by one. A browser never asks twice for a module that failed, so a
 * view first opened while the server is away would need a reload.
 */
export async function preloadViews(): Promise<void> {
  for (const load of loaders.splice(0)) await load();
}
