import { describe, expect, it, vi } from 'vitest';
import { SnapshotReader } from '../reading/snapshot-reader';
import { explainMiss } from './explain-miss';
import { meantControls } from './match-control';
import { matchesCaption, matchesWildcard } from './match-text';
import { control, element, snapshotOf, topLevel } from '../snapshot/testing/controls';

const controls = [
  control('Button', 'Save', { visible: false, controlId: 7 }),
  control('Static', '&User name:'),
  control('TEdit', '', { controlId: 1 }),
  control('Button', 'Save As', { controlId: 1 }),
  control('WindowsForms10.BUTTON.app.0.2bf8098_r6_ad1', '&Save'),
  control('ThunderRT6CommandButton', 'R&&D'),
  control('Button', '保存(&S)'),
  control('SysListView32'),
];
const found = (all, selector) => meantControls(snapshotOf(all), selector)[0] ?? null;
const button = { classWord: 'ControlButton' } as const;

describe('meantControls', () => {
  it.each([
    ['the first visible one of a class', button, 3],
    ['the nth of a class, its kin included', { ...button, index: 3 }, 5],
    ['text anywhere, in any case', { ...button, pattern: { text: 'AVE' } }, 3],
    ['the nth with a text', { ...button, pattern: { text: 'save' }, index: 2 }, 4],
    ['text with no class', { pattern: { text: 'user' } }, 1],
    ['text as shown', { pattern: { mode: 'Regex', text: '\\ASave\\z' } }, 4],
    ['text as stored', { pattern: { mode: 'StartsWith', text: '&Save' } }, 4],
    ['a doubled ampersand', { pattern: { text: 'R&D' } }, 5],
    ['a mnemonic in brackets', { pattern: { mode: 'EndsWith', text: '(S)' } }, 6],
    ['an ID within its class', { ...button, id: 1 }, 3],
    ['an ID, whatever the text and index', { ...button, pattern: { text: 'other' }, index: 5, id: 1 }, 3],
    ['a class with a wildcard', { className: 'syslist*' }, 7],
    ['a field by its label', { name: 'user name' }, 2],
    ['a label by its name', { classWord: 'ControlStatic', name: 'User name:' }, 1],
    ['nothing hidden', { ...button, id: 7 }, -1],
    ['nothing past the last', { ...button, index: 5 }, -1],
  ])('takes %s', (_what, selector, expected) => {
    expect(found(controls, selector)).toBe(controls[expected] ?? null);
  });

  it('reads an edit box only for a text, and a password box never', () => {
    const fields = [control('Edit', '', { kind: 'password' }), control('Edit')];
    const contents = vi.fn(() => ({ state: 'read', text: 'typed', cut: false }));
    const reader = new SnapshotReader({ windows: { contents, controls: () => fields } });
    const meant = (selector) => meantControls(reader.read(topLevel('Form')), selector, reader);
    meant({ classWord: 'ControlEdit' });
    expect(contents).not.toHaveBeenCalled();
    expect(meant({ pattern: { text: 'typed' } })).toEqual([fields[1]]);
    expect(contents.mock.calls).toEqual([[fields[1].handle]]);
  });

  it('reads the elements only when no control is meant, and once', () => {
    const go = element('push button', 'Go');
    const read = vi.fn(() => ({ elements: [go], problem: null }));
    const reader = new SnapshotReader({ windows: { controls: () => controls }, elements: { read } });
    const snapshot = reader.read(topLevel('Form'));
    expect(meantControls(snapshot, { ...button, pattern: { text: 'R&D' } }, reader)).toEqual([controls[5]]);
    expect(meantControls(snapshot, { id: 99 }, reader)).toEqual([]);
    expect(read).not.toHaveBeenCalled();
    expect(meantControls(snapshot, { ...button, pattern: { text: 'Go' } }, reader)).toEqual([go]);
    expect(meantControls(snapshot, { ...button, pattern: { text: 'Stop' } }, reader)).toEqual([]);
    expect(read).toHaveBeenCalledOnce();
  });
});

it('reads a caption as text, or as an expression if it is one', () => {
  expect(matchesCaption('Report (draft', 'T (DRAFT')).toBe(true);
  expect(matchesCaption('Inbox (3)', 'Inbox (3)')).toBe(true);
  expect(matchesCaption('Inbox (3)', '^inbox \\(\\d+\\)$')).toBe(true);
  expect(matchesCaption('Sign\u00a0in', 'Sign in')).toBe(true);
  expect(matchesCaption('Outbox', 'Inbox')).toBe(false);
});

it('matches a wildcard against the whole class', () => {
  expect(
    ['Afx:*', '*:400000:*', 'a*0*8', '*'].map((each) => matchesWildcard('Afx:400000:8', each)),
  ).not.toContain(false);
  expect(['Afx', 'fx*', 'Afx:400000:8*8'].map((each) => matchesWildcard('Afx:400000:8', each))).not.toContain(
    true,
  );
});

describe('explainMiss', () => {
  it('names the criterion that failed, and offers what is nearest', () => {
    const { reason, nearest } = explainMiss(snapshotOf(controls), { ...button, pattern: { text: 'Sav as' } });
    expect(reason).toBe('4 visible controls match ControlButton, but none has the text "Sav as".');
    expect(nearest[0]).toEqual({ description: '"Save As" button', source: 'ControlButton 0x1' });
  });

  it('says when the index is too high, or the control hidden', () => {
    expect(explainMiss(snapshotOf(controls), { ...button, index: 9 }).reason).toMatch(
      /Only 4 .* no number 9/,
    );
    expect(explainMiss(snapshotOf(controls), { ...button, id: 7 }).reason).toMatch(
      /A hidden control does match/,
    );
  });
});
