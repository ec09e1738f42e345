import type { LanguageCode } from './language.ts';
import type { PortabilityCode } from './portability.ts';
import type { TaskCode } from './tasks.ts';

/** Programs test for these, so a released code is never renamed. */
export type DiagnosticCode = LanguageCode | PortabilityCode | TaskCode;
