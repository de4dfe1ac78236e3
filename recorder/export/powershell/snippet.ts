import type { WriterMaker } from '../plan/writer';
import { fileWriter } from './file';
export const snippetWriter: WriterMaker = fileWriter;
