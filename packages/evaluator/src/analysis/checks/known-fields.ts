import { nearestNames } from '../../nearest.ts';
import { changeTo, warning } from '../../syntax/diagnostic.ts';
import { isName } from '../../syntax/lexer.ts';
import { nodesOf } from '../../syntax/walk.ts';
import { listed } from '../../wording.ts';
import { exactProfiles } from './check.ts';
import type { Check } from './check.ts';

export const knownFields: Check = (input) =>
  input.analyses
    .flatMap(({ folded }) => nodesOf(folded))
    .flatMap((node) => {
      if (node.kind !== 'field') return [];
      const { feature, field } = node;
      if (exactProfiles(input, feature.text, field.text)?.length !== 0) return [];
      const fields = input
        .origins(feature.text)
        .flatMap((origin) => input.symbols.stored.get(origin)?.fields ?? [])
        .filter(({ name, present }) => present > 0 && isName(name));
      const nearest = nearestNames(field.text, new Set(fields.map(({ name }) => name)));
      const hint = nearest.length > 0 ? ` Did you mean ${listed(nearest, 'or')}?` : '';
      const message = `No ${feature.text} result has a field called ${field.text}.${hint}`;
      const fixes = nearest.map((name) => changeTo(field, name));
      return [warning('unknown-field', field, message, ...fixes)];
    });
