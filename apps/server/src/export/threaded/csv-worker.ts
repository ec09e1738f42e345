import { serveWork } from '../../threads/serve-work.ts';
import { batchWriter } from './batch.ts';

serveWork({ writeBatch: batchWriter() });
