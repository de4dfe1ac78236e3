import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from '../language/parser';
import { literalText } from '../language/walk';
import { bestCandidate, candidatesFor } from './candidates';
import { controlAt } from '../snapshot/control-at';
import { meantControls } from './match-control';
import { stableClass } from '../snapshot/stable';
import { control, snapshotOf } from '../snapshot/testing/controls';

const best = (controls, index = 0) => candidatesFor(snapshotOf(controls), controls[index])[0].source;

it('prefers a stable ID, then text, then an expression, a name and an index', () => {
  expect(best([control('Button', 'OK', { controlId: 1 })])).toBe('ControlButton 0x1');
  expect(best([control('Button', '&Sign in')])).toBe('ControlButton "Sign in"');
  expect(best([control('Button', 'Save'), control('Button', 'Save As')])).toBe(
    'ControlButton Regex "^Save$"',
  );
  expect(best([control('Static', 'User:'), control('Edit'), control('Edit')], 1)).toBe(
    'ControlEdit ControlName "User"',
  );
  expect(best([control('Edit', 'contents'), control('Edit', 'other')], 1)).toBe('ControlEdit 2');
});

it('names a button of one word by its whole text, and a control whose text changes by something else', () => {
  const controls = [control('Button', 'Save'), control('Static', 'Ready'), control('Static', 'Other')];
  const snapshot = snapshotOf(controls);
  expect(candidatesFor(snapshot, controls[0]).map(({ source }) => source)).toEqual([
    'ControlButton Regex "^Save$"',
    'ControlButton "Save"',
    'ControlButton',
  ]);
  for (const one of controls)
    expect(bestCandidate(snapshot, one, false)).toEqual(candidatesFor(snapshot, one)[0]);
  expect(bestCandidate(snapshot, controls[1], true).source).toBe('ControlStatic 1');
});

it.each([0, 0xffff, 0xffffffff, 0x10000])('does not trust the ID %i', (controlId) => {
  expect(best([control('Button', 'OK', { controlId })])).toBe('ControlButton Regex "^OK$"');
});

it('does not trust an ID that is the handle, or that another control has', () => {
  expect(best([control('TButton', 'OK', { handle: 0x412, controlId: 0x412 })])).toBe(
    'ControlButton Regex "^OK$"',
  );
  const twins = [control('Button', 'A', { controlId: 5 }), control('Button', 'B', { controlId: 5 })];
  expect(best(twins)).toBe('ControlButton Regex "^A$"');
  expect(candidatesFor(snapshotOf(twins), twins[0]).at(-1)).toMatchObject({
    basis: 'id',
    matches: 2,
    unique: false,
  });
});

it('leaves a count open, but not the number that tells two options apart', () => {
  expect(best([control('Button', 'Inbox (12)')])).toBe('ControlButton Regex "^Inbox \\(\\d+\\)$"');
  expect(best([control('Button', 'Option 1'), control('Button', 'Option 2')])).toBe(
    'ControlButton "Option 1"',
  );
});

it.each([
  ['WindowsForms10.Window.8.app.0.141b42a_r6_ad1', 'WindowsForms10.Window.*'],
  ['Afx:00400000:8:00010003:00000000:00000000', 'Afx:*'],
  ['Afx:ToolBar:400000:8:10003:10', 'Afx:ToolBar:*'],
  ['HwndWrapper[Ledger.exe;;0f8fad5b-d9cb-469f-a165-70867728950e]', 'HwndWrapper[Ledger.exe;*'],
  ['Grid_00A3F2C8', 'Grid_*'],
  ['SysListView32', 'SysListView32'],
  ['#32770', '#32770'],
])('keeps the stable part of the class %s', (className, stable) => {
  expect(stableClass(className)).toBe(stable);
});

it('gives any control a best selector that survives as text and finds it alone', () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'ab &"\\(.*1\n\t“\u00a0İ🍒'), maxLength: 6 }),
    fc.string({ unit: 'grapheme', maxLength: 80 }),
  );
  const className = fc.constantFrom('Button', 'Static', 'Edit', 'Panel', 'Afx:1:2', 'a"b');
  const window = fc.array(fc.tuple(className, text, fc.nat(3)), { minLength: 1, maxLength: 8 });
  const property = fc.property(window, (rows) => {
    const controls = rows.map(([name, caption, controlId]) => control(name, caption, { controlId }));
    controls.forEach((each, index) => {
      const { script, problems } = parse(`SelectControl ${best(controls, index)}`);
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const { pattern, ...rest } = script.statements[0].control;
      const selector = pattern ? { ...rest, pattern: { ...pattern, text: literalText(pattern.text) } } : rest;
      expect(meantControls(snapshotOf(controls), selector)).toEqual([each]);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('picks in the front one of two document windows, though the other has a smaller control there', () => {
  const square = (size) => ({ x: 0, y: 0, width: size, height: size });
  const client = control('MDIClient', '', { rect: square(500) });
  const [front, back] = [300, 200].map((size) =>
    control('Document', '', { parent: client.handle, rect: square(size) }),
  );
  const covered = control('Button', '', { parent: back.handle, rect: square(20) });
  expect(controlAt(snapshotOf([client, front, back, covered]), { x: 5, y: 5 })).toBe(front);
});
