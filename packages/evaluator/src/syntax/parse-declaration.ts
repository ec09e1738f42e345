import type { Cursor } from './cursor.ts';
import { atValue, parseLabel, parseTerm, parseValue } from './parse-value.ts';
import type { Declaration, DeclarationKind } from './tree.ts';

type Parts = Pick<Declaration, 'name' | 'alias' | 'value' | 'system'>;

function label(cursor: Cursor, what: string): Parts['name'] {
  if (!cursor.atBoundary()) return parseLabel(cursor, what);
  cursor.expected(what);
  return undefined;
}

/** Header: Label (`version` Label)? (`called` Name)? */
function parseHeader(cursor: Cursor): Parts {
  const name = label(cursor, 'a name');
  if (cursor.accept('version')) label(cursor, 'a version in quotes');
  return { name, alias: cursor.accept('called') && label(cursor, 'a name') };
}

/** Binding: Label `:` Value (`from` Label)? */
function parseBinding(cursor: Cursor): Parts {
  const name = cursor.at(':', 1) ? parseLabel(cursor, 'a name') : label(cursor, 'a name');
  if (!cursor.accept(':')) {
    if (atValue(cursor)) cursor.missing(':', 'missing-colon');
    else cursor.expected(':');
  }
  const value = parseValue(cursor);
  return { name, value, system: cursor.accept('from') && label(cursor, 'a code system') };
}

/** What follows a declaration's keyword. */
export function parseDeclaration(cursor: Cursor, kind: DeclarationKind): Parts {
  switch (kind) {
    case 'phenotype':
    case 'description':
    case 'datamodel':
    case 'include':
    case 'population':
      return parseHeader(cursor);
    case 'codesystem':
    case 'valueset':
    case 'termset':
    case 'documentset':
    case 'cohort':
    case 'code':
      return parseBinding(cursor);
    case 'limit':
      if (cursor.peek().kind === 'number') return { value: parseTerm(cursor) };
      cursor.expected('a number');
      return {};
    case 'debug':
      return {};
  }
}
