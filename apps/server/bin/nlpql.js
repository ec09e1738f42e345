#!/usr/bin/env node
await import('../dist/nlpql.mjs');
