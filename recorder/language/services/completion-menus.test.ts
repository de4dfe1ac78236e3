import { expect, test } from 'vitest';
import { withCaret } from '../testing/helpers';
import { complete, wantsOpenNow } from './completion';

const item = (name, ...items) => ({ name, enabled: true, opensSubmenu: items.length > 0, items });
const menu = [item('File', item('Save as'), item('R&D', item('Say "hi"')), item(3)), item('Help')];
const selectors = [{ source: 'ControlTool "Save" Inside ControlClass "Bar"', description: null }];
const openNow = { processNames: [], windows: [], selectors, menu };
const offered = (marked) => complete(...withCaret(marked), { openNow }).map(({ insertText }) => insertText);

test.each([
  ['SelectMenu |', ['"File" ', '"Help"']],
  ['SelectMenu "|" "Save as"', ['"File"', '"Help"']],
  ['SelectMenu "&file" /* then */ |', ['"Save as"', '"R&D" ', '3']],
  ['SelectPopup 1 "R&D" "S|', ['"Say ""hi"""']],
  ['SelectMenu "File" "Save as" |', []],
  ['SelectMenu "Other" |', []],
])('%j offers one level of the menu', (marked, expected) => {
  expect(wantsOpenNow(...withCaret(marked))).toBe(true);
  expect(offered(marked)).toEqual(expected);
});

test('a path ends with its line and its command', () => {
  for (const marked of ['SelectMenu "File"\n|', 'SelectMenu "File" SendText |'])
    expect(wantsOpenNow(...withCaret(marked))).toBe(false);
});

test.each([
  ['SelectMenu "File" bm|', 'bmPassword'],
  ['SelectControl |', 'ControlItem'],
  ['SelectControl |', 'ControlPicture "$1"'],
  ['SelectControl ControlTool |', '"Save" Inside ControlClass "Bar"'],
  ['SelectControl ControlItem "a" |', 'Column "$1"'],
  ['SelectControl ControlEdit |', 'Beside "$1"'],
  ['SelectControl ControlArrow Inside |', selectors[0].source],
  ['DragTo |', selectors[0].source],
  ['LeftClick 1 2 |', 'Holding'],
  ['LeftClick 1 2 Holding CTRL+|', 'SHIFT'],
  ['SetExpanded |', 'Off'],
  ['ExpectChecked |', 'On'],
  ['WaitProcess "a" |', 'Instance'],
  ['|', 'SetValue'],
])('%j offers %s', (marked, expected) => {
  expect(offered(marked)).toContain(expected);
});
