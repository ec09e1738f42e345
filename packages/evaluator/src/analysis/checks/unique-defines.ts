import { warning } from '../../syntax/diagnostic.ts';
import type { Check } from './check.ts';

export const uniqueDefines: Check = ({ symbols }) =>
  [...symbols.defines.values()].flatMap((statements) =>
    statements.slice(1).flatMap(({ name }) => {
      if (!name) return [];
      const message = `${name.text} is defined more than once. It means either definition, as if they were joined by OR.`;
      return [warning('duplicate-define', name, message)];
    }),
  );
