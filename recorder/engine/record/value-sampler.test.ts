import { expect, test } from 'vitest';
import type { Values } from '../../../native-bridge/desktop/values';
import { control, Stage } from '../../merger/testing/stage';
import { ValueSampler } from './value-sampler';

const SLIDERS = [1, 2, 3, 4, 5].map((id) => control(id, 'other'));
const SAVE = control(9, 'button');
const REST = { views: [], front: 0, focus: 0, time: 0 };
const values: Values = {
  read: (handle) => (handle === SAVE.handle ? null : { type: 'number', text: '1' }),
  write: () => undefined,
};

test('each control of input that comes in one batch is read after it, and only the last for long', () => {
  const [stage, sampler] = [new Stage([], SAVE), new ValueSampler(values)];
  for (const input of [...SLIDERS, SAVE].flatMap((one) => stage.click(one))) sampler.take(input);
  for (let look = 0; look < 10; look++) sampler.sample();
  const times = sampler
    .restAt(REST)
    .slice(-SLIDERS.length)
    .map((reading) => reading.times);
  expect(times).toEqual([4, 4, 4, 4, 10]);
});

test('the user works on a value until a click goes elsewhere', () => {
  const [stage, sampler] = [new Stage([], SAVE), new ValueSampler(values)];
  const states = [SLIDERS[0], SAVE].map((one) => {
    for (const input of stage.click(one)) sampler.take(input);
    return sampler.isWorking;
  });
  expect(states).toEqual([true, false]);
});
