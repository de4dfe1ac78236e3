import { expect, test } from 'vitest';
import { parse } from './parser';
import { countPositions } from './positions';
import type { Statement } from './syntax';

const read = (text: string): Statement[] => parse(text).script.statements;
const PICTURE: Statement = { kind: 'SelectControl', control: { picture: 'a.pictures/1.png' } };

test('counts what acts, at any depth, and lists the clicks and drags that have numbers', () => {
  const { steps, bare } = countPositions(
    read(`WaitProcess "a.exe"
      WhenWindow "A" {
        SelectControl ControlButton "OK"
        LeftClick HorizontalMiddle VerticalMiddle
        RightClick 5 VerticalMiddle InControl
        Drag 1 2 3 4
        SendKeys ENTER
        Expect "Done"
      }`),
  );
  expect(steps).toBe(4);
  expect(bare.map(({ span }) => span?.line)).toEqual([5, 6]);
});

test('a picture anchors only the numbers that count from it, while it is selected', () => {
  const bareAfter = (text: string): number => countPositions([PICTURE, ...read(text)]).bare.length;
  expect(bareAfter('LeftClick 5 6 InControl Drag 1 2 3 4 InControl')).toBe(0);
  expect(bareAfter('LeftClick 5 6')).toBe(1);
  expect(bareAfter('SelectControl ControlEdit LeftClick 5 6 InControl')).toBe(1);
  expect(bareAfter('WhenWindow "A" { LeftClick 5 6 InControl } LeftClick 5 6 InControl')).toBe(1);
});
