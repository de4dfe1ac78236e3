import type { Generator } from '../generator';
import { writeProgram } from '../plan/write-program';
import { fileWriter } from './file';
import { snippetWriter } from './snippet';

export const autohotkey: Generator = {
  label: 'AutoHotkey v2',
  extension: 'ahk',
  format: { encoding: 'utf-8', lineEnd: '\r\n' },
  generate: writeProgram(fileWriter, snippetWriter),
};
