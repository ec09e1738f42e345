import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { type Document, MongoClient, MongoServerError } from 'mongodb';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { exists, writeAtomically } from '../workspace/files.ts';
import { LOOPBACK } from './ports.ts';

const USER = 'nlpql';
const AUTHENTICATION_FAILED = 18;

const accessSchema = z.object({
  version: z.literal(1),
  password: z.string().regex(/^\w+$/),
  port: z.int().min(1).max(65_535).optional(),
  /** The database's featureCompatibilityVersion, which decides the programs that can open it. */
  series: z
    .string()
    .regex(/^\d+\.\d+$/)
    .optional(),
  /** The process that started mongod last. */
  owner: z.int().positive().optional(),
});

/** How to reach a workspace's mongod. */
type Login = z.infer<typeof accessSchema>;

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

async function runCommand(uri: string, command: Record<string, unknown>): Promise<Document> {
  const client = new MongoClient(uri, { serverSelectionTimeoutMS: 10_000 });
  try {
    return await client.db('admin').command(command);
  } finally {
    await client.close();
  }
}

export async function databaseSeries(uri: string): Promise<string> {
  const reply = await runCommand(uri, { getParameter: 1, featureCompatibilityVersion: 1 });
  return reply.featureCompatibilityVersion.version;
}

/** The series that `databaseSeries` last gave, without making the file. */
export async function recordedSeries(file: string): Promise<string | undefined> {
  return (await exists(file)) ? (await openAccess(file)).series : undefined;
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
