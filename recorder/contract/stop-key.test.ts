import { expect, test } from 'vitest';
import { DEFAULT_STOP_KEY } from './run';
import { DEFAULT_SETTINGS } from './settings';
import { parseStopKey } from './stop-key';

test.each([
  [DEFAULT_SETTINGS.stopHotkey, DEFAULT_STOP_KEY],
  ['pause', { modifiers: [], key: 'PAUSE' }],
  ['Super + alt + Q', { modifiers: ['ALT', 'WIN'], key: 'q' }],
  ['Ctrl+', null],
  ['Hyper+F1', null],
  ['', null],
])('the stop key %j', (text, chord) => expect(parseStopKey(text)).toEqual(chord));
