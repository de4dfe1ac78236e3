// How fast the real app answers.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { middleOf } from '../../native-bridge/geometry';
import { EVENT_CHANNEL } from '../../recorder/contract/page-bridge';
import { startApp, type App } from '../support/app';
import type { TestDesktop } from '../support/desktop';
import { startProgram } from '../support/programs';
import { onDesktop, type Measurement } from './measurement';

const ROWS = 50_000;

/** Gives the time from a command to xdotool until the page has drawn a text. Both clocks are the machine's. */
function stopwatch({ env }: TestDesktop, page: Page) {
  const xdotool = spawn('xdotool', ['-'], { env, stdio: ['pipe', 'ignore', 'ignore'] });
  return {
    stop: () => xdotool.stdin.end(),
    async time(command: string, selector: string, text: string) {
      const drawn = page.evaluate(`new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(${JSON.stringify(selector)})?.textContent.includes(${JSON.stringify(text)})) return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(Date.now()));
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      })`);
      // Out of step with every poll.
      await sleep(100 + Math.random() * 100);
      const began = Date.now();
      xdotool.stdin.write(`${command}\n`);
      return Number(await drawn) - began;
    },
  };
}

function percentile95(name: string, times: number[], goal: number): Measurement {
  const at = (share: number) => [...times].sort((a, b) => a - b)[Math.ceil(times.length * share) - 1]!;
  return {
    name: `${name}, 95th percentile`,
    value: at(0.95),
    unit: 'ms',
    goal,
    detail: `median ${at(0.5)} ms, of ${times.length}`,
  };
}

async function following(desktop: TestDesktop, { page }: App) {
  const many = await startProgram(desktop, 'many', ['100']);
  const other = await startProgram(desktop, 'twin', ['Twin']);
  await desktop.move(other.main, { y: 600 });
  const watch = stopwatch(desktop, page);
  const [pointer, foreground]: [number[], number[]] = [[], []];
  for (let round = 0; round < 60; round++) {
    const [y, text] = round % 2 ? [612, 'twin.exe'] : [many.main.rect.y + 12, 'many.exe'];
    foreground.push(await watch.time(`mousemove 200 ${y} click 1`, '[aria-label=Live]', text));
  }
  await page.getByRole('button', { name: 'Pick', exact: true }).press('Enter');
  for (const control of await many.controls()) {
    const { x, y } = middleOf(control.rect);
    const handle = `0x${control.handle.toString(16).toUpperCase()}`;
    pointer.push(await watch.time(`mousemove ${x} ${y}`, '[aria-label=Details]', handle));
  }
  await page.keyboard.press('Escape');
  await Promise.all([many.stop(), other.stop()]);
  watch.stop();
  return [
    percentile95('pointer to details', pointer, 50),
    percentile95('foreground to strip', foreground, 150),
  ];
}

/** Wine has handles for some 32,000 windows, so these rows are given to the page as the engine would give them. */
async function manyRows({ page, window }: App): Promise<Measurement> {
  await page.keyboard.press('Control+1');
  await page.keyboard.press('Home');
  const root = {
    handle: 7,
    parent: 0,
    pid: 7,
    processName: 'huge.exe',
    text: 'Huge',
    className: 'Form',
    kind: 'window',
    controlId: 0,
    visible: true,
    enabled: true,
  };
  await window.evaluate(
    (own, [channel, top, length]) => {
      const rect = { x: 0, y: 0, width: 80, height: 20 };
      const controls = Array.from({ length }, (_, index) => ({
        ...{
          handle: 2 ** 24 + index,
          parent: 7,
          pid: 7,
          text: `Item ${index}`,
          className: 'Button',
          kind: 'button',
        },
        ...{ controlId: index, rect, visible: true, enabled: true },
      }));
      own.webContents.send(channel, 'treeChanged', [
        { type: 'window', window: { ...top, rect } },
        { type: 'controls', window: 7, controls },
      ]);
    },
    [EVENT_CHANNEL, root, ROWS] as const,
  );
  await page.locator('#tree-row-7').click();
  await page.evaluate(`window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
      .observe({ type: 'longtask' })`);
  // Only keys and the wheel from here on: Playwright's own searches would count as the page's tasks.
  const { keyboard, mouse } = page;
  for (const key of ['ArrowRight', 'End', 'PageUp', 'PageUp', 'Home', 'PageDown'])
    await keyboard.press(key, { delay: 60 });
  for (let turn = 0; turn < 60; turn++) await mouse.wheel(0, 9000).then(() => sleep(20));
  await keyboard.press('Control+Shift+F');
  await keyboard.type('item 4999', { delay: 120 });
  for (let left = 5; left > 0; left--) await keyboard.press('Backspace', { delay: 120 });
  const tasks: number[] = await page.evaluate('longTasks');
  await page.getByText(/^50,0\d\d found/).waitFor();
  const detail = tasks.length > 0 ? `the longest took ${Math.max(...tasks)} ms` : undefined;
  return {
    name: 'tasks over 50 ms, scrolling and searching 50,000 rows',
    value: tasks.length,
    unit: '',
    goal: 0,
    detail,
  };
}

export function benchApp() {
  return onDesktop(async (desktop) => {
    const app = await startApp(desktop);
    try {
      await app.page.locator('[data-engine=ready]').waitFor();
      return [...(await following(desktop, app)), await manyRows(app)];
    } finally {
      await app.stop();
    }
  });
}
