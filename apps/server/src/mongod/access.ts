import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { MongoClient, MongoServerError } from 'mongodb';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { writeAtomically } from '../workspace/files.ts';
import { LOOPBACK } from './ports.ts';

const USER = 'nlpql';
const AUTHENTICATION_FAILED = 18;

const accessSchema = z.object({
  version: z.literal(1),
  password: z.string().regex(/^\w+$/),
  port: z.int().min(1).max(65_535).optional(),
  /** The process that started mongod last. */
  owner: z.int().positive().optional(),
});

/** How to reach a workspace's mongod. */
export type Login = z.infer<typeof accessSchema>;

export async function writeAccess(file: string, access: Login): Promise<void> {
  await writeAtomically(file, `${JSON.stringify(access)}\n`);
}

/** Reads the file, which is first made with a new password if there is none. */
export async function openAccess(file: string): Promise<Login> {
  try {
    return accessSchema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw lostPassword(file);
    const access: Login = { version: 1, password: randomBytes(24).toString('hex') };
    await writeAccess(file, access);
    return access;
  }
}

export function lostPassword(file: string): Failure {
  return new Failure(
    'unavailable',
    `${file} does not hold the password of the workspace's MongoDB. Restore the file, or move its folder away to start with an empty database.`,
  );
}

export function uriOf({ password }: Login, port: number): string {
  return `mongodb://${USER}:${password}@${LOOPBACK}:${port}/?authSource=admin`;
}

async function runCommand(uri: string, command: Record<string, unknown>): Promise<void> {
  const client = new MongoClient(uri, { serverSelectionTimeoutMS: 10_000 });
  try {
    await client.db('admin').command(command);
  } finally {
    await client.close();
  }
}

/** Logs in, first making the account if the database has none. False if the password is wrong. */
export async function logIn(access: Login, port: number): Promise<boolean> {
  try {
    await runCommand(uriOf(access, port), { ping: 1 });
    return true;
  } catch (error) {
    if (!(error instanceof MongoServerError && error.code === AUTHENTICATION_FAILED)) throw error;
  }
  try {
    const account = { createUser: USER, pwd: access.password, roles: ['root'] };
    await runCommand(`mongodb://${LOOPBACK}:${port}`, account);
    return true;
  } catch (error) {
    if (error instanceof MongoServerError && error.codeName === 'Unauthorized') return false;
    throw error;
  }
}
