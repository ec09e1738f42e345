import { z } from 'zod';
import { endpoint } from './endpoint.ts';

export const getUser = endpoint({
  method: 'GET',
  path: '/api/user',
  summary: 'Say whom the sign-in proxy has named, under `serve --user-header`',
  response: z.object({ name: z.string().nullable() }),
});
