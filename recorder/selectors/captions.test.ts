import fc from 'fast-check';
import { expect, it } from 'vitest';
import { quote } from '../language/print';
import { savedSource } from '../snapshot/source';
import { captionFor } from './captions';
import { matchesCaption } from './match-text';
import { targetAmong } from './suggest';
import { control, snapshotOf, topLevel } from '../snapshot/testing/controls';

it.each([
  ['Untitled - Notepad', [], 'Notepad'],
  ['*shopping list - Notepad', [], 'Notepad'],
  ['notes.txt - Notepad', ['About Notepad'], '- Notepad'],
  ['report.docx - Word', [], 'Word'],
  ['Inbox (3) - Mail', [], 'Inbox.*Mail'],
  ['Ledger - [Invoice 12]', [], 'Ledger'],
  ['Invoice 1041', [], 'Invoice \\d+'],
  ['Invoice 1041', ['Invoice 1042'], '^Invoice 1041$'],
  ['Sign in - Ledger', [], 'Sign in - Ledger'],
  ['Find', ['Find and replace'], '^Find$'],
  ['C++ options (advanced)', [], 'C\\+\\+ options \\(advanced\\)'],
  ['', [], '^\\s*$'],
])('calls %j, beside %j, %j', (title, others, caption) => {
  expect(captionFor(topLevel(title), others)).toEqual({ caption, isDistinct: true });
});

it('keeps all of a fixed-size form’s title, so that the main window does not pass for it', () => {
  const form = topLevel('Sign in - Ledger', { processName: 'ledger.exe', resizable: false });
  expect(captionFor(form, []).caption).toBe('Sign in - Ledger');
});

it('gives any title a caption that matches it and fits in a string', () => {
  const title = fc.string({
    unit: fc.constantFrom(...'ab1 -*[]()\\."\n\t🍒', ' - ', 'Notepad'),
    maxLength: 12,
  });
  const property = fc.property(title, fc.array(title, { maxLength: 3 }), (text, others) => {
    const { caption, isDistinct } = captionFor(topLevel(text), others);
    expect(matchesCaption(text, caption)).toBe(true);
    expect(quote(caption).slice(1, -1).replaceAll('""', '"')).toBe(caption);
    if (isDistinct) expect(others.filter((other) => matchesCaption(other, caption))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it('adds a control when another window has the same title, unless that one is cloaked or has no size', () => {
  const window = topLevel('Ledger');
  const showing = (text, one) => snapshotOf([control('Button', 'OK'), control('Static', text)], one);
  const targetBeside = (other) =>
    targetAmong(savedSource([showing('Password', window), showing('Saved', other)]), window);
  expect(targetBeside(topLevel('Ledger')).control).toEqual({
    classWord: 'ControlStatic',
    pattern: { text: 'Password' },
  });
  expect(targetBeside(topLevel('Ledger', { cloaked: true })).control).toBeUndefined();
  expect(
    targetBeside(topLevel('Ledger', { rect: { x: 5, y: 5, width: 0, height: 0 } })).control,
  ).toBeUndefined();
});
