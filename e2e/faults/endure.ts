import type { TestDesktop } from '../support/desktop';
import { startHost } from '../support/host';
import { startProgram } from '../support/programs';

/**
 * Windows come and go as fast as they can, while the tree is watched, and picking, capture and recording start
 * and stop. Gives the engine's resources after a tenth of the rounds and at the end.
 */
export async function endure(desktop: TestDesktop, rounds: number, secondsEach: number) {
  const churn = await startProgram(desktop, 'churn', ['1']);
  const host = await startHost('wine', desktop.env);
  await host.on(({ engine }) => void (engine.watchTree(), engine.watchLive()));
  const samples = [];
  for (let round = 1; round <= rounds; round++) {
    // Over the windows that come and go, and over the one that stays.
    await desktop.user.move({ x: round % 2 ? 420 : 100, y: 90 });
    await host.on(
      async ({ engine }, pid, window, seconds) => {
        const end = performance.now() + 1000 * seconds;
        await engine.startRecording({ pid }, {});
        do {
          await engine.startPick('click', {});
          await engine.captureWindow(window, { client: false, raise: false });
          await engine.takeStill(window, false);
          await engine.details(window);
          await new Promise((resolve) => setTimeout(resolve, 30));
          await engine.endPick(true);
        } while (performance.now() < end);
        await engine.stopRecording();
      },
      churn.pid,
      churn.main.handle,
      secondsEach,
    );
    if (round !== Math.ceil(rounds / 10) && round !== rounds) continue;
    samples.push(
      await host.on(async ({ monitor, resources }) => {
        // The hook thread answers in order, so by then it has let go of all that came before.
        const dispose = await monitor.watchWindows(() => {});
        const sample = resources();
        dispose();
        return sample;
      }),
    );
  }
  await host.stop();
  await churn.stop();
  return { before: samples[0]!, after: samples[1]! };
}
