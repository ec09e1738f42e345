export {
  CLARITYNLP_VERSION,
  isDifference,
  makePortable,
  openQuestions,
} from '../portability/index.ts';
export { complete } from './completion/complete.ts';
export type { Completion } from './completion/suggestion.ts';
export { definition } from './definition.ts';
export { diagnose } from './diagnose.ts';
export { fieldSummary } from './fields.ts';
export { folding } from './folding.ts';
export { format } from './format/format.ts';
export { highlightTokens } from './highlight.ts';
export { hover } from './hover.ts';
export type { Hover } from './hover-content.ts';
export { outline } from './outline.ts';
export type { OutlineItem } from './outline.ts';
export { references } from './references.ts';
export { prepareRename, renameSymbol } from './rename.ts';
export { documentSetTypes } from './document-set-types.ts';
export type { DocumentSetTypes } from './document-set-types.ts';
export { addTerm, excludePhrase } from './term-edits.ts';
