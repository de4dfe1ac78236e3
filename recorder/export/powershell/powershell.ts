import type { Generator } from '../generator';
import { writeProgram } from '../plan/write-program';
import { fileWriter } from './file';
import { snippetWriter } from './snippet';

export const powershell: Generator = {
  label: 'PowerShell 5.1',
  extension: 'ps1',
  format: { encoding: 'utf-8-bom', lineEnd: '\r\n' },
  generate: writeProgram(fileWriter, snippetWriter),
};
