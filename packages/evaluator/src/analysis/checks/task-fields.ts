import { nearestNames } from '../../nearest.ts';
import { changeTo, warning } from '../../syntax/diagnostic.ts';
import { nodesOf } from '../../syntax/walk.ts';
import { taskFieldsOf } from '../../tasks/task-calls.ts';
import { listed } from '../../wording.ts';
import type { Check } from './check.ts';

/** What every result has from its note, its job and its define. */
const SHARED_FIELDS =
  /^(?:_id|subject|source|owner|batch|report_(?:id|date|type)|(?:job|pipeline|solr)_id|pipeline_type|nlpql_feature|display_name|concept_code(?:_system)?|inserted_date|phenotype_final|result_display)$/;

/** A task that is run has known fields before it has results. After that `knownFields` knows them. */
export const taskFields: Check = ({ file, analyses, catalog, symbols }) => {
  const notes = catalog?.notes;
  if (!notes) return [];
  return analyses
    .flatMap(({ folded }) => nodesOf(folded))
    .flatMap((node) => {
      if (node.kind !== 'field' || SHARED_FIELDS.test(node.field.text)) return [];
      const { feature, field } = node;
      const onlyTasks = symbols.defines.get(feature.text)?.every(({ task }) => task);
      if (!onlyTasks || symbols.stored.has(feature.text) || notes.stored.includes(feature.text))
        return [];
      const names = new Set(taskFieldsOf(file, feature.text).map(({ name }) => name));
      if (names.size === 0 || names.has(field.text)) return [];
      const nearest = nearestNames(field.text, names);
      const hint = nearest.length > 0 ? ` Did you mean ${listed(nearest, 'or')}?` : '';
      const message = `No ${feature.text} result has a field called ${field.text}.${hint}`;
      return [
        warning('unknown-field', field, message, ...nearest.map((name) => changeTo(field, name))),
      ];
    });
};
