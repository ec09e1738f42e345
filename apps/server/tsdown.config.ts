import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { nlpql: 'src/main.ts' },
  platform: 'node',
  target: 'node20',
  dts: false,
  logLevel: 'warn',
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
