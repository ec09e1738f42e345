import { isMarkedGuard } from './pipeline.ts';
import type { Json, JsonObject, Pipeline } from './pipeline.ts';

type Dialect = 'json' | 'mongosh' | 'pymongo';

interface PipelineStyle {
  readonly dialect: Dialect;
  /** Lines are kept to about this many characters. */
  readonly width?: number;
}

const PYTHON_WORDS = new Map<Json, string>([
  [null, 'None'],
  [true, 'True'],
  [false, 'False'],
]);

const isList = (value: Json): value is readonly Json[] => Array.isArray(value);

function atom(value: Json, dialect: Dialect): string | undefined {
  // Python would read a long run of digits as an integer too large for BSON.
  if (typeof value === 'number' && Math.abs(value) > 2 ** 53) return value.toExponential();
  if (typeof value !== 'object' || value === null) {
    return (dialect === 'pymongo' && PYTHON_WORDS.get(value)) || JSON.stringify(value);
  }
  if (dialect === 'json' || isList(value)) return undefined;
  if (typeof value.$oid === 'string') return `ObjectId("${value.$oid}")`;
  if (typeof value.$numberLong !== 'string') return undefined;
  return dialect === 'pymongo' ? value.$numberLong : `NumberLong("${value.$numberLong}")`;
}

function entriesOf(value: readonly Json[] | JsonObject, dialect: Dialect): [string, Json][] {
  if (isList(value)) return value.map((item) => ['', item]);
  return Object.entries(value).map(([key, item]) => {
    const bare = dialect === 'mongosh' && /^[a-z_$][\w$]*$/i.test(key);
    return [`${bare ? key : JSON.stringify(key)}: `, item];
  });
}

/** The value on one line, if it fits the room. */
function flat(value: Json, dialect: Dialect, room: number): string | undefined {
  const text = atom(value, dialect);
  if (text !== undefined || typeof value !== 'object' || value === null) return text;
  const items: string[] = [];
  let left = room - 4;
  for (const [key, item] of entriesOf(value, dialect)) {
    const inner = left > key.length ? flat(item, dialect, left - key.length) : undefined;
    if (inner === undefined || key.length + inner.length > left) return undefined;
    items.push(key + inner);
    left -= key.length + inner.length + 2;
  }
  return isList(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
}

/** The pipeline as source text. */
export function printPipeline(pipeline: Pipeline, { dialect, width = 100 }: PipelineStyle): string {
  const print = (value: Json, indent: string, used: number): string => {
    const routine = typeof value === 'object' && value !== null && isMarkedGuard(value);
    const line = flat(value, dialect, routine ? Infinity : Math.max(40, width - used));
    if (line !== undefined || typeof value !== 'object' || value === null) return line ?? '';
    const inner = `${indent}  `;
    const lines = entriesOf(value, dialect).map(
      ([key, item]) => inner + key + print(item, inner, inner.length + key.length),
    );
    return `${isList(value) ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList(value) ? ']' : '}'}`;
  };
  return print(pipeline, '', 0);
}

export interface Namespace {
  readonly database: string;
  readonly collection: string;
}

/** Where ClarityNLP keeps its results. */
export const DEFAULT_NAMESPACE: Namespace = { database: 'nlp', collection: 'phenotype_results' };

/** A statement to paste into mongosh, or into Python with a pymongo `client` at hand. */
export function printCommand(
  pipeline: Pipeline,
  dialect: 'mongosh' | 'pymongo',
  namespace: Namespace = DEFAULT_NAMESPACE,
): string {
  const database = JSON.stringify(namespace.database);
  const collection = JSON.stringify(namespace.collection);
  const stages = printPipeline(pipeline, { dialect });
  if (dialect === 'mongosh') {
    const options = '{ allowDiskUse: true, collation: { locale: "simple" } }';
    return `db.getSiblingDB(${database}).getCollection(${collection}).aggregate(${stages}, ${options})`;
  }
  const options = 'allowDiskUse=True, collation={"locale": "simple"}';
  const imports = stages.includes('ObjectId("') ? 'from bson import ObjectId\n' : '';
  return `${imports}list(client[${database}][${collection}].aggregate(${stages}, ${options}))`;
}
