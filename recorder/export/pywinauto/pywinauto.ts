import type { Generator } from '../generator';
import { writeProgram } from '../plan/write-program';
import { fileWriter } from './file';
import { snippetWriter } from './snippet';

export const pywinauto: Generator = {
  label: 'Python with pywinauto',
  extension: 'py',
  format: { encoding: 'utf-8', lineEnd: '\n' },
  generate: writeProgram(fileWriter, snippetWriter),
};
