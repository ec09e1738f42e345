import { expose } from 'comlink';
import { CompilerService } from './compiler-service.ts';

expose(new CompilerService());
