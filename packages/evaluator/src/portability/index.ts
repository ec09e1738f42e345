export { portabilityDiagnostics } from './diagnose.ts';
export { makePortable } from './make-portable.ts';
export { CLARITYNLP_VERSION, isDifference, openQuestions } from './status.ts';
