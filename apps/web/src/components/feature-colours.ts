import { createContext } from 'react';

/** Gives a feature's colour as a CSS value. The shell provides it. */
export const FeatureColours = createContext<(name: string) => string>(() => 'var(--text-muted)');
