import { expect, it } from 'vitest';
import { planInsert } from './insert';

const candidate = { selector: { classWord: 'ControlEdit', id: 5 } };
const suggestion = {
  window: { processName: 'ledger.exe', title: 'Sign in - Ledger', caption: 'Sign in' },
  description: '"User" box',
  offset: null,
};
const LINE = 'SelectControl ControlEdit 0x5 // "User" box|';
const WAIT = 'WaitProcess "ledger.exe"\n';
const BLOCK = `WhenWindow "Sign in"\n{\n    ${LINE}\n}\n`;

/** `|` marks the caret, before and after. */
function insert(marked) {
  const text = marked.replace('|', '');
  const { edits, caret } = planInsert(text, suggestion, candidate, marked.indexOf('|'));
  const edited = edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
  return `${edited.slice(0, caret)}|${edited.slice(caret)}`;
}

it.each([
  ['starts an empty script', '', WAIT + BLOCK],
  ['adds a block', `${WAIT}WhenWindow "Other" { }`, `${WAIT}WhenWindow "Other" { }\n\n${BLOCK}`],
  [
    'opens a block on one line',
    `${WAIT}WhenWindow "Sign in" { }`,
    `${WAIT}WhenWindow "Sign in" {\n    ${LINE}\n}`,
  ],
  [
    'appends to a block whose own caption means the window',
    `${WAIT}WhenWindow "^sign.*r$"\n{\n    Wait 1 // }\n}`,
    `${WAIT}WhenWindow "^sign.*r$"\n{\n    Wait 1 // }\n    ${LINE}\n}`,
  ],
  [
    'adds WaitProcess before the first block',
    '// @in-order\nWhenWindow "Sign in"\n{\n}\n',
    `// @in-order\n${WAIT}${BLOCK}`,
  ],
  [
    "leaves another program's block alone",
    'WaitProcess "other.exe"\nWhenWindow "Sign in" { }\n',
    `WaitProcess "other.exe"\nWhenWindow "Sign in" { }\n\n${WAIT}${BLOCK}`,
  ],
  [
    'prefers the block around the caret',
    `${WAIT}WhenWindow "Sign in"\n{|\n}\nWhenWindow "Sign in" { }`,
    `${WAIT}${BLOCK}WhenWindow "Sign in" { }`,
  ],
  [
    'adds to a block that is not closed yet',
    `${WAIT}WhenWindow "Sign in"\n{\n    Wait 1`,
    `${WAIT}WhenWindow "Sign in"\n{\n    Wait 1\n    ${LINE}`,
  ],
  ['keeps Windows line ends', 'WhenWindow "Sign in"\r\n{\r\n}\r\n', (WAIT + BLOCK).replaceAll('\n', '\r\n')],
])('%s', (_what, before, after) => {
  expect(insert(before)).toBe(after);
});
