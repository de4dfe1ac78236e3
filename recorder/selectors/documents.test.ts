import { expect, it } from 'vitest';
import { printStatement } from '../language/print';
import { candidatesFor } from './candidates';
import { describeControl } from '../snapshot/names';
import { meantControls } from './match-control';
import { selectControl } from './statements';
import { control, snapshotOf } from '../snapshot/testing/controls';

const area = control('MDIClient');
const [search, status] = [control('Edit'), control('Edit')];

function documentWindow(title, opened) {
  const frame = control('Document', title, { parent: area.handle, controlId: 50000 + opened });
  const inside = (className, text, controlId) =>
    control(className, text, { parent: frame.handle, controlId });
  const [label, box, save] = [
    inside('Static', 'Name', 0),
    inside('Edit', '', 101),
    inside('Button', 'Save', 1),
  ];
  return { frame, box, save, all: [frame, label, box, save] };
}

const frontToBack = (...documents) => [search, area, ...documents.flatMap(({ all }) => all), status];
const found = (all, selector) => meantControls(snapshotOf(all), selector)[0] ?? null;
const best = (controls, one) => candidatesFor(snapshotOf(controls), one)[0];
const line = (controls, one) =>
  printStatement(selectControl(best(controls, one), describeControl(controls, one)));

it.each([
  ['Customer', 'Supplier'],
  ['Order 99', 'Order 100'],
  ['Order', 'Order'],
  ['Customer', '*Supplier'],
  ['', ''],
])('counts the controls of %j before those of %j, whichever is in front', (...titles) => {
  const [first, second] = titles.map(documentWindow);
  for (const controls of [frontToBack(first, second), frontToBack(second, first)]) {
    const boxes = [search, first.box, second.box, status];
    const byIndex = (box) => candidatesFor(snapshotOf(controls), box).find(({ basis }) => basis === 'index');
    expect(boxes.map((box) => byIndex(box).source)).toEqual([1, 2, 3, 4].map((n) => `ControlEdit ${n}`));
    const counted = [1, 2, 3, 4].map((index) => found(controls, { classWord: 'ControlEdit', index }));
    expect(counted).toEqual(boxes);
  }
});

it('finds the same document on a day when they were opened the other way round', () => {
  const [customer, supplier] = ['Customer', 'Supplier'].map(documentWindow);
  const [laterSupplier, laterCustomer] = ['Supplier', 'Customer'].map(documentWindow);
  for (const part of ['frame', 'box', 'save']) {
    const { selector } = best(frontToBack(supplier, customer), customer[part]);
    expect(found(frontToBack(laterSupplier, laterCustomer), selector)).toBe(laterCustomer[part]);
  }
});

it('names a document by its title, and a control by its document', () => {
  const [customer, supplier] = ['Customer', '*Supplier'].map(documentWindow);
  const controls = frontToBack(supplier, customer);
  expect([supplier.frame, supplier.box, supplier.save].map((one) => line(controls, one))).toEqual([
    'SelectControl ControlClass "Document" "Supplier"',
    'SelectControl ControlEdit 0x65 Inside ControlClass "Document" "Supplier" // "Name" box',
    'SelectControl ControlButton 0x1 Inside ControlClass "Document" "Supplier" // "Save" button',
  ]);
});

it('says which document an index leads into, where two have one title', () => {
  const [first, second] = ['Order', 'Order'].map(documentWindow);
  expect(line(frontToBack(second, first), second.box)).toBe(
    'SelectControl ControlEdit 3 // "Name" box in "Order"',
  );
});

it('takes the document in front for a selector without an index', () => {
  const [customer, supplier] = ['Customer', 'Supplier'].map(documentWindow);
  const selector = { classWord: 'ControlEdit', id: 101 } as const;
  expect(found(frontToBack(supplier, customer), selector)).toBe(supplier.box);
  expect(found(frontToBack(customer, supplier), selector)).toBe(customer.box);
});

it('counts the panels of an ordinary dialog as the system lists them', () => {
  const panels = ['Zebra', 'Apple'].map((title) => control('Panel', title));
  const boxes = panels.map(({ handle }) => control('Edit', '', { parent: handle }));
  const controls = [panels[0], boxes[0], panels[1], boxes[1]];
  expect(found(controls, { classWord: 'ControlEdit', index: 1 })).toBe(boxes[0]);
});
