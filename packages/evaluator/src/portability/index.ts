export { portabilityDiagnostics } from './diagnose.ts';
export { makePortable } from './make-portable.ts';
export type { PortableFile } from './make-portable.ts';
