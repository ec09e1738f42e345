import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // Monaco is one large chunk, loaded after the page shows.
  build: { chunkSizeWarningLimit: 5000 },
  server: {
    // The server compares Origin with Host, so the proxy must leave Host as it is.
    proxy: {
      '/api': { target: process.env.NLPQL_SERVER ?? 'http://127.0.0.1:8080', changeOrigin: false },
    },
  },
});
