// The project's own ESLint rules. eslint.config.js says what they apply to.
import type { ESLint } from 'eslint';
import { folderCycles } from './lint/folder-cycles';
import { layers } from './lint/layers';

export const plugin: ESLint.Plugin = { rules: { 'folder-cycles': folderCycles, layers } };
