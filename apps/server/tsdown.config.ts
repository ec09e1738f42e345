import { defineConfig } from 'tsdown';
import { thirdPartyNotices } from '../../scripts/third-party-notices.ts';

export default defineConfig({
  entry: {
    nlpql: 'src/main.ts',
    'task-worker': 'src/notes/tasks/task-worker.ts',
    'import-worker': 'src/import/plain-lines/import-worker.ts',
    'csv-worker': 'src/export/threaded/csv-worker.ts',
  },
  platform: 'node',
  target: 'node20',
  dts: false,
  logLevel: 'warn',
  plugins: [thirdPartyNotices('dist/THIRD-PARTY-NOTICES.txt')],
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
