import { serveWork } from '../../threads/serve-work.ts';
import { readLines } from './read-lines.ts';

serveWork({ readLines });
