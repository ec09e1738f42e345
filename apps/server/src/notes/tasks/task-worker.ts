import { serveWork } from '../../threads/serve-work.ts';
import { WORK } from './work.ts';

serveWork(WORK);
