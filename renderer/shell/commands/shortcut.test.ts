import { expect, test } from 'vitest';
import { shortcutOf } from './shortcut';

test.each([
  [{ key: 'S', code: 'KeyS', ctrlKey: true, shiftKey: true }, 'Ctrl+Shift+S'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  [{ key: 'ы', code: 'KeyS', ctrlKey: true }, 'Ctrl+S'],
  [{ key: '&', code: 'Digit1', ctrlKey: true }, 'Ctrl+1'],
  [{ key: ',', code: 'KeyM', ctrlKey: true }, 'Ctrl+,'],
  [{ key: 'ArrowUp', code: 'ArrowUp', altKey: true }, 'Alt+Up'],
  [{ key: 'Shift', code: 'ShiftLeft', shiftKey: true }, null],
])('%j is %s', (press, shortcut) => {
  expect(shortcutOf(press as KeyboardEvent)).toBe(shortcut);
});
