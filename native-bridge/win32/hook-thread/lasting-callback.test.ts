import koffi from 'koffi';
import { expect, it } from 'vitest';
import { lastingCallbacks } from './lasting-callback';

const PROTOTYPE = koffi.proto('int', ['int']);
const call = ({ address }, value) => koffi.call(address, PROTOTYPE, value);
const lender = () => lastingCallbacks(koffi.pointer(PROTOTYPE), (value) => -value);

it('answers a call that comes after the callback was given back', () => {
  const loan = lender()((value) => value + 1);
  expect(call(loan, 4)).toBe(5);
  loan.giveBack();
  expect(call(loan, 4)).toBe(-4);
});

it('lends a callback again, and to one borrower at a time', () => {
  const lend = lender();
  const first = lend(() => 1);
  first.giveBack();
  const second = lend(() => 2);
  first.giveBack();
  const third = lend(() => 3);
  expect(second.address).toBe(first.address);
  expect([call(second, 0), call(third, 0)]).toEqual([2, 3]);
});
