import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from '../../scripts/third-party-notices.ts';

export default defineConfig({
  plugins: [
    react(),
    thirdPartyNotices('dist/THIRD-PARTY-NOTICES.txt', [
      'monaco-editor/ThirdPartyNotices.txt',
      '@fontsource-variable/inter/LICENSE',
      '@fontsource-variable/jetbrains-mono/LICENSE',
    ]),
  ],
  // Monaco is one large chunk, loaded after the page shows.
  build: { chunkSizeWarningLimit: 5000 },
  server: {
    // The server compares Origin with Host, so the proxy must leave Host as it is.
    proxy: {
      '/api': { target: process.env.NLPQL_SERVER ?? 'http://127.0.0.1:8080', changeOrigin: false },
    },
  },
});
