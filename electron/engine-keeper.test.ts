import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createEngineKeeper } from './engine-keeper';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function keep() {
  const engines: { die(reason: string): void }[] = [];
  const keeper = createEngineKeeper(async () => {
    let die!: (reason: string) => void;
    const exited = new Promise<string>((resolve) => (die = resolve));
    const number = engines.push({ die });
    return {
      exited,
      onAny: () => undefined,
      call: { details: async () => number },
      stop: async () => die('stopped'),
    } as never;
  }, 'wine');
  keeper.start('wine');
  const kill = async () => {
    engines.at(-1)!.die('It crashed.');
    await vi.advanceTimersByTimeAsync(5000);
  };
  return { keeper, engines, kill };
}

test('a call waits for the engine, and reaches the one that replaced a dead one', async () => {
  const { keeper, kill } = keep();
  expect(await keeper.call.details(1)).toBe(1);
  await kill();
  expect(await keeper.call.details(1)).toBe(2);
});

test('gives up on an engine that keeps dying, until it is asked again', async () => {
  const { keeper, engines, kill } = keep();
  await keeper.call.details(1);
  for (let death = 0; death < 8; death++) await kill();
  expect(engines).toHaveLength(4);
  await expect(keeper.call.details(1)).rejects.toThrow('not running. It crashed.');
  keeper.start('wine');
  expect(await keeper.call.details(1)).toBe(5);
});

test('never gives up on deaths that are far apart', async () => {
  const { keeper, kill } = keep();
  for (let death = 0; death < 8; death++) {
    await vi.advanceTimersByTimeAsync(60_000);
    await kill();
  }
  expect(await keeper.call.details(1)).toBe(9);
});

test('does not replace an engine that it stopped', async () => {
  const { keeper, engines } = keep();
  await keeper.call.details(1);
  await keeper.stop();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(engines).toHaveLength(1);
});

test('reports a start that fails, and does not repeat it', async () => {
  const launch = vi.fn().mockRejectedValue(new Error('Wine is not installed.'));
  const keeper = createEngineKeeper(launch, 'wine');
  keeper.start('wine');
  await vi.advanceTimersByTimeAsync(10_000);
  expect(keeper.status()).toEqual({ desktop: 'wine', state: 'failed', reason: 'Wine is not installed.' });
  expect(launch).toHaveBeenCalledOnce();
});
