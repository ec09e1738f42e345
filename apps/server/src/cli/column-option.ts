import { listed } from '@nlpql/evaluator';
import { InvalidArgumentError, Option } from 'commander';
import { NOTE_FIELDS, type NoteColumns } from '../import/index.ts';

function addColumn(text: string, columns: NoteColumns | undefined): NoteColumns {
  const [, written = '', name] = /^([^=]*)=([^]*)$/.exec(text) ?? [];
  const field = NOTE_FIELDS.find((each) => each === written.trim().toLowerCase());
  if (field === undefined || name === undefined) {
    const fields = listed([...NOTE_FIELDS], 'or');
    throw new InvalidArgumentError(`Write FIELD=COLUMN, where FIELD is ${fields}.`);
  }
  if (columns?.[field] !== undefined) throw new InvalidArgumentError(`${field} is given twice.`);
  return { ...columns, [field]: name.trim() };
}

/** Its value, `flags.column`, is what `readNotes` takes as `columns`. */
export function columnOption(): Option {
  const help = 'the column that holds a field of the notes, such as subject=MRN; may be repeated';
  return new Option('--column <field=name>', help).argParser(addColumn);
}
