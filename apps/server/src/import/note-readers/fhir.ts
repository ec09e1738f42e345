/** FHIR's DocumentReference. Only what the file itself holds is read: no link is followed. */
import { decodeText } from '@nlpql/api';
import { idOf } from '@nlpql/evaluator';
import iconv from 'iconv-lite';
import type { FileConventions } from '../conventions.ts';
import { isObject } from '../json/shape.ts';
import type { Fields } from '../types.ts';
import { readNoteDate, readNoteId, type FoundNote } from './found-note.ts';

export const FHIR_LAYOUT = 'FHIR DocumentReference';

const PATIENT_URL = /(?:^|\/)Patient\/([^/?#]+)(?:\/_history\/[^/]+)?$/;
const PATIENT_SEARCH = /^Patient\?identifier=(?:.*\|)?([^|&]+)$/;

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});
const listOf = (value: unknown): Fields[] => [value].flat().filter(isObject);
const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** The resource that a line of NDJSON is, or that an entry of a Bundle holds. */
export function resourceOf(record: Fields): Fields | undefined {
  const resource = isObject(record.resource) ? record.resource : record;
  return typeof resource.resourceType === 'string' ? resource : undefined;
}

/** The id in a reference that says it outright, or else the address to look for in the Bundle. */
export function subjectOf(resource: Fields): { id: string } | { address: string } {
  const subject = fieldsOf(resource.subject ?? resource.patient);
  const reference = textOf(subject.reference);
  const id = (PATIENT_URL.exec(reference) ?? PATIENT_SEARCH.exec(reference))?.[1];
  if (id !== undefined) return { id };
  if (reference.includes(':')) return { address: reference };
  const contained = listOf(resource.contained).find((each) => `#${idOf(each.id)}` === reference);
  const [identifier] = listOf(contained ? contained.identifier : subject.identifier);
  return { id: idOf(identifier?.value) ?? '' };
}

/** The id in `urn:uuid:...`, which is all that a resource has before a server has stored it. */
export const idInAddress = (address: unknown): string =>
  /^urn:(?:uuid|oid):(.+)$/.exec(textOf(address))?.[1] ?? '';

function decode({ contentType, data }: Fields): string | undefined {
  const base64 = textOf(data);
  if (/[^\w+/=\s-]/.test(base64)) return undefined;
  const bytes = Buffer.from(base64, 'base64');
  const charset = /charset="?([\w-]+)/i.exec(textOf(contentType))?.[1] ?? '';
  const isOther = iconv.encodingExists(charset) && !/^(?:utf-?8|us-ascii)$/i.test(charset);
  return isOther ? iconv.decode(bytes, charset) : decodeText(bytes);
}

/** The text of the plain attachments, or why there is none. */
export function attachedText(resource: Fields): { text: string } | { reason: string } {
  if (resource.status === 'entered-in-error' || resource.docStatus === 'entered-in-error') {
    return { reason: 'marked as entered in error' };
  }
  const attachments = listOf(resource.content).map(({ attachment }) => fieldsOf(attachment));
  const inline = attachments.filter(({ data }) => textOf(data) !== '');
  const typeOf = ({ contentType }: Fields): string =>
    /^[\w.+-]{1,40}\/[\w.+-]{1,80}/.exec(textOf(contentType).toLowerCase())?.[0] ?? 'unknown';
  const texts = inline.filter((each) => typeOf(each) === 'text/plain').map(decode);
  if (texts.includes(undefined)) return { reason: 'an attachment that is not base64' };
  if (texts.length > 0) return { text: [...new Set(texts)].join('\n\n') };
  if (inline[0]) {
    const type = typeOf(inline[0]);
    const name = type === 'application/pdf' ? 'a PDF attachment' : `an attachment of type ${type}`;
    return { reason: `${name}, not plain text` };
  }
  const isLinked = attachments.some(({ url }) => textOf(url) !== '');
  return { reason: isLinked ? 'a link to the text, which is never followed' : 'no attachment' };
}

export function noteOfResource(
  record: Fields,
  { subject, text, line }: { subject: string; text: string; line: number },
  file: FileConventions,
): FoundNote {
  const resource = resourceOf(record) ?? {};
  const type = fieldsOf(resource.type);
  const codings = listOf(type.coding);
  const types = [type.text, ...codings.map((each) => each.display), codings[0]?.code];
  // `indexed` and `created` are the date in versions before R4.
  const { date, context, created, indexed } = resource;
  const dates = [date, fieldsOf(fieldsOf(context).period).start, created, indexed];
  return {
    line,
    subject: readNoteId(subject, 'subject', file),
    report_id: idOf(resource.id) ?? idInAddress(record.fullUrl),
    report_date: dates.reduce<string>((found, each) => found || readNoteDate(each, file), ''),
    report_type: types.map(textOf).find(Boolean) ?? '',
    source: '',
    report_text: text,
  };
}
