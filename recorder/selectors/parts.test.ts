import { describe, expect, it } from 'vitest';
import { parse } from '../language/parser';
import { seenAt } from '../snapshot/control-at';
import { withItems } from '../snapshot/parts';
import { NO_SOURCE, savedSource } from '../snapshot/source';
import { control, element, part, snapshotOf, topLevel, WINDOW } from '../snapshot/testing/controls';
import { candidatesFor } from './candidates';
import { explainMiss } from './explain-miss';
import { meantControls } from './match-control';
import { resolved } from './script-matches';
import { targetAmong } from './suggest';

function selector(text) {
  const { script, problems } = parse(`SelectControl ${text}`);
  expect(problems).toEqual([]);
  return resolved(script.statements[0].control);
}
const meant = (all, text, source?) => meantControls(snapshotOf(all), selector(text), source);
const offered = (all, one) => candidatesFor(snapshotOf(all), one).map(({ source }) => source);
const at = (x, y, width = 80, height = 20) => ({ rect: { x, y, width, height } });

const list = control('SysListView32', '', { controlId: 101, ...at(0, 0, 300, 200) });
const COLUMNS = ['Order', 'Customer', 'Total'];

function row(place, texts, more = {}) {
  const cells = texts.map((text, index) => ({ column: COLUMNS[index], text }));
  const item = part(list, texts[0], { type: 'item', place, cells }, { ...at(0, place * 20), ...more });
  const inner = cells.map(({ column, text }, index) =>
    part(
      item,
      text,
      { type: 'cell', place: index + 1, label: column },
      { ...at(index * 80, place * 20), ...more },
    ),
  );
  return [item, ...inner];
}

describe('rows', () => {
  const [three, thirty] = [row(1, ['Order 3', 'Ann', '5']), row(2, ['Order 30', 'Bob', '5'])];
  const all = [list, ...three, ...thirty];

  it('are not searched to tell their window from a namesake, such as its own GTK menu', () => {
    const [window, menu] = [topLevel('YAD'), topLevel('yad')];
    const ok = element('push button', 'OK', { kind: 'button' });
    const searched = [];
    const source = {
      ...savedSource([
        snapshotOf([...all.slice(1), { ...list, element: ok.element }, ok], window),
        snapshotOf([], menu),
      ]),
      addItems: (_snapshot, one) => void searched.push(one),
    };
    expect(targetAmong(source, window).control).toBeDefined();
    expect(searched).toEqual([]);
  });

  it.each([
    ['ControlItem "Order 3"', [three[0]]],
    ['ControlItem "order 30"', [thirty[0]]],
    ['ControlItem "Order"', []],
    ['ControlItem Contains "Order 3"', [three[0], thirty[0]]],
    ['ControlItem "Bob"', []],
    ['ControlItem "Bob" Column "customer"', [thirty[0]]],
    ['ControlItem "5" Column "Total" 2', [thirty[0]]],
    ['ControlItem 2', [thirty[0]]],
    ['ControlCell "Total" Inside ControlItem "Ann" Column "Customer"', [three[3]]],
    ['ControlCell 2 Inside ControlItem "Order 30" Inside ControlClass "SysListView32" 0x65', [thirty[2]]],
    ['ControlItem "Order 3" Inside ControlClass "SysListView32" 0x66', []],
  ])('%s', (text, expected) => expect(meant(all, text)).toEqual(expected));

  it('are not what a selector for a control means', () => {
    const painted = element('push button', 'Order 3');
    expect(meant([...all, painted], '"Order 3"')).toEqual([painted]);
  });

  it('go by text, then by another column, and by place last', () => {
    expect(offered(all, three[0])).toEqual([
      'ControlItem "Order 3"',
      'ControlItem "Ann" Column "Customer"',
      'ControlItem 1',
    ]);
    expect(offered(all, thirty[3])[0]).toBe('ControlCell "Total" Inside ControlItem "Order 30"');
  });

  it('name their list where the window has another', () => {
    expect(offered([control('SysTreeView32'), ...all], three[0])[0]).toBe(
      'ControlItem "Order 3" Inside ControlClass "SysListView32" 0x65',
    );
  });

  it('count a namesake that is out of view', () => {
    const far = row(900, ['Order 3', 'Zoe', '7'], { visible: false });
    const source = {
      ...NO_SOURCE,
      addItems(snapshot, _list, { passes, column }) {
        if (passes(far[COLUMNS.indexOf(column ?? 'Order') + 1].text))
          snapshot.controls = withItems(snapshot.controls, far);
      },
    };
    expect(meant(all, 'ControlItem "Order 3"', source)).toEqual([three[0], far[0]]);
    expect(meant(all, 'ControlCell "Total" Inside ControlItem "Zoe" Column "Customer"', source)).toEqual([
      far[3],
    ]);
    expect(candidatesFor(snapshotOf(all), three[0], source)[0].source).toBe(
      'ControlItem "Ann" Column "Customer"',
    );
  });

  it('that are alike in every column are counted among themselves', () => {
    const twin = row(3, ['Order 3', 'Ann', '5']);
    expect(offered([...all, ...twin], twin[0])[0]).toBe(
      'ControlItem "Order 3" 2 Inside ControlClass "SysListView32" 0x65',
    );
  });

  it.each(['say "hi"', 'a\tb', 'one\ntwo', 'R&&D (x', 'x'.repeat(500), '\u202eabc', 'Inbox (3)'])(
    'called %j get a selector that finds them alone',
    (text) => {
      const [odd] = row(3, [text]);
      const [best] = candidatesFor(snapshotOf([...all, odd]), odd);
      expect(best.basis).not.toBe('index');
      expect(meant([...all, odd], best.source)).toEqual([odd]);
    },
  );

  it('are picked by their first cell, and a cell by itself', () => {
    const snapshot = snapshotOf(all);
    snapshot.states[WINDOW] = { clientRect: list.rect };
    const seen = [10, 90, 280].map((x) => seenAt(snapshot, { x, y: 45 }));
    expect(seen).toEqual([thirty[0], thirty[2], list]);
  });

  it.each([
    ['ControlItem "Order 4"', 'No ControlItem has this as its whole text.'],
    ['ControlItem "Ann" Column "Client"', 'The columns are "Order", "Customer", "Total".'],
    ['ControlItem "5" Column "Total"', 'only if it is the only one'],
    ['ControlCell "Total" Inside ControlItem "Order 4"', 'Nothing matches what follows Inside.'],
    ['ControlTool "Save"', 'There is no ControlTool there.'],
  ])('a miss of %s is explained', (text, reason) =>
    expect(explainMiss(snapshotOf(all), selector(text)).reason).toContain(reason),
  );
});

it('names a tree item by its path, and takes a lone name for the one at the top', () => {
  const tree = control('SysTreeView32');
  const top = part(tree, 'Apple', { type: 'item', place: 1, ancestors: [] });
  const deep = part(tree, 'Apple', { type: 'item', place: 1, ancestors: ['Fruit'] });
  const all = [tree, top, deep];
  expect([top, deep].map((one) => offered(all, one)[0])).toEqual([
    'ControlItem "Apple"',
    'ControlItem "Fruit\\Apple"',
  ]);
  expect(meant(all, 'ControlItem "Apple"')).toEqual([top]);
});

it('names a toolbar button by its tooltip or its command, its arrow by it, and a pane by its place', () => {
  const [bar, status] = [control('ToolbarWindow32'), control('msctls_statusbar32')];
  const tool = (label, commandId) => part(bar, '', { type: 'tool', place: commandId, label, commandId });
  const [save, saveAs, bare] = [tool('Save (Ctrl+S)', 1), tool('Save As', 2), tool(undefined, 3)];
  const arrow = part(save, '', { type: 'arrow', place: 1 });
  const panes = ['Ln 1', 'ANSI'].map((text, index) => part(status, text, { type: 'pane', place: index + 1 }));
  const all = [bar, status, save, arrow, saveAs, bare, ...panes];
  expect([save, bare, arrow, panes[1]].map((one) => offered(all, one)[0])).toEqual([
    'ControlTool "Save"',
    'ControlTool 0x3',
    'ControlArrow Inside ControlTool "Save"',
    'ControlPane 2',
  ]);
  expect(meant(all, 'ControlTool "Save" 0x2')).toEqual([]);
});

describe('scopes', () => {
  function address(title, y) {
    const group = control('Button', title, { kind: 'group', ...at(0, y, 400, 100) });
    const [street, city] = ['Street:', 'City:'].map((text, line) => ({
      label: control('Static', text, at(10, y + 20 + 30 * line)),
      box: control('Edit', '', at(100, y + 20 + 30 * line)),
      pick: control('Button', 'Pick', at(200, y + 20 + 30 * line)),
    }));
    return { street, city, all: [group, ...Object.values(street), ...Object.values(city)] };
  }
  const [billing, shipping] = [address('Billing', 0), address('Shipping', 100)];
  const all = [...billing.all, ...shipping.all];

  it('come before an index', () => {
    expect(offered(all, shipping.city.box)[0]).toBe(
      'ControlEdit ControlName "City" Inside ControlButton "Shipping"',
    );
    expect(offered(billing.all, billing.city.pick)[0]).toBe('ControlButton Regex "^Pick$" Beside "City"');
    expect(offered(all, shipping.street.pick)[0]).toBe(
      'ControlButton Regex "^Pick$" Beside "Street" Inside ControlButton "Shipping"',
    );
  });

  it('hold when the groups change places', () => {
    const [first, second] = [address('Shipping', 0), address('Billing', 100)];
    expect(meant([...first.all, ...second.all], offered(all, shipping.street.pick)[0])).toEqual([
      first.street.pick,
    ]);
    expect(meant(all, 'ControlEdit 2 Inside "Shipping"')).toEqual([shipping.city.box]);
  });

  it('take a label above a box only where none is to its left', () => {
    const [above, left, box] = [
      control('Static', 'Note', at(100, 0)),
      control('Static', 'Name', at(0, 22)),
      control('Edit', '', at(100, 22)),
    ];
    expect(meant([above, box], 'ControlEdit Beside "Note"')).toEqual([box]);
    expect(meant([above, left, box], 'ControlEdit Beside "Note"')).toEqual([]);
  });

  it('take a tab for its page only while it is chosen', () => {
    const tabs = control('SysTabControl32', '', at(0, 0, 300, 300));
    const box = control('Edit', '', at(20, 50));
    const pages = ['General', 'Printing'].map((name, index) =>
      part(tabs, name, { type: 'item', place: index + 1 }, { states: index ? [] : ['selected'] }),
    );
    expect(meant([tabs, box, ...pages], 'ControlEdit Inside ControlItem "General"')).toEqual([box]);
    expect(meant([tabs, box, ...pages], 'ControlEdit Inside ControlItem "Printing"')).toEqual([]);
  });
});

it('offers an ID that is guarded by its text, which misses once the text is another', () => {
  const save = control('Button', '&Save', { controlId: 0x3ec });
  const [, guarded] = offered([save], save);
  expect(guarded).toBe('ControlButton ControlName "Save" 0x3EC');
  expect(meant([{ ...save, text: 'Delete all' }], guarded)).toEqual([]);
});

it('a document is kept apart from a search box that a wider toolbar would show', () => {
  const [bar, pane] = [element('tool bar', ''), element('scroll pane', '')];
  const page = element('text', '', { parent: pane.handle });
  page.element.states = ['multiline'];
  const [best] = offered([bar, pane, page], page);
  expect(meant([bar, element('text', '', { parent: bar.handle }), pane, page], best)).toEqual([page]);
  expect(offered([pane, page], page)[0]).toBe('ControlEdit');
});
