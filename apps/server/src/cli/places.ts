import { resolve } from 'node:path';
import { defaultWorkspaceDir } from '../workspace/workspace.ts';
import type { JobFlags, StoreFlags } from './options.ts';

export function workspaceDir(flags: StoreFlags): string {
  return resolve(flags.workspace ?? defaultWorkspaceDir());
}

/** `--data` is a choice made for this call, so it wins over the environment. */
export function mongoUri(flags: JobFlags): string | undefined {
  return (
    flags.mongo ?? (flags.data === undefined ? process.env['MONGODB_URI'] || undefined : undefined)
  );
}
