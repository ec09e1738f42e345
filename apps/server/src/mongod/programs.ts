import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export type Notify = (message: string) => void;

export const executable = (name: string): string =>
  process.platform === 'win32' ? `${name}.exe` : name;

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isProgram);
}

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Where fetched programs are kept. */
export const cacheFolder = (name: string): string => join(userCache(), 'nlpql-workbench', name);

/** What a program that failed said last. */
export const lastLine = (error: unknown): string =>
  String(error).trim().split('\n').at(-1)?.trim() ?? '';
