import type { Generator } from '../generator';
import { writeProgram } from '../plan/write-program';
import { fileWriter } from './file';
import { snippetWriter } from './snippet';

export const autoit: Generator = {
  label: 'AutoIt 3',
  extension: 'au3',
  format: { encoding: 'utf-8-bom', lineEnd: '\r\n' },
  generate: writeProgram(fileWriter, snippetWriter),
};
