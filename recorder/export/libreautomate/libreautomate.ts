import type { Generator } from '../generator';
import { writeProgram } from '../plan/write-program';
import { fileWriter } from './file';
import { snippetWriter } from './snippet';

export const libreautomate: Generator = {
  label: 'LibreAutomate C#',
  extension: 'cs',
  format: { encoding: 'utf-8', lineEnd: '\r\n' },
  generate: writeProgram(fileWriter, snippetWriter),
};
