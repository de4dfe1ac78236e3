// For every visible control: the best selector finds exactly that control, and again after a restart.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import type { Engine } from '../../recorder/engine/transport/client';
import { printScript } from '../../recorder/language/print';
import type { Suggestion } from '../../recorder/selectors/candidate';
import { meantControls } from '../../recorder/selectors/match-control';
import { blockBody, waitProcess, whenWindow } from '../../recorder/selectors/statements';
import type { TreeNode } from '../../recorder/snapshot/tree';
import { expect, waitFor } from '../support';
import { test } from './fixtures';

function controlsOf(node: TreeNode): WindowInfo[] {
  return node.children.flatMap((child) => [{ ...child, parent: node.handle }, ...controlsOf(child)]);
}

/** Each visible control with all those of its window. Waits until the program has stopped changing them. */
async function visibleControls(engine: Engine, pid: number) {
  let before = '';
  const windows = await waitFor('the controls to settle', async () => {
    const now = await engine.call.readTree({ process: String(pid), hidden: false });
    const isSame = before === (before = JSON.stringify(now));
    return isSame ? now : undefined;
  });
  return windows
    .sort((a, b) => a.text.localeCompare(b.text))
    .map(controlsOf)
    .flatMap((all) => all.filter(({ visible }) => visible).map((control) => ({ control, all })));
}

async function expectEachFound(engine: Engine, pid: number, suggestions: Suggestion[]) {
  const visible = await visibleControls(engine, pid);
  expect(visible).toHaveLength(suggestions.length);
  const states = {};
  for (const { control } of visible) {
    if (control.className.startsWith('WindowsForms'))
      states[control.handle] = { designerName: (await engine.call.details(control.handle))!.name };
  }
  for (const [index, suggestion] of suggestions.entries()) {
    const { control, all } = visible[index];
    const [best] = suggestion.candidates;
    expect(meantControls({ controls: all, states }, best.selector), best.source).toEqual([control]);
    // Once more as text, through the parser and against the live desktop.
    const statements = [
      waitProcess(suggestion.window),
      whenWindow(suggestion.window, blockBody(suggestion, best)),
    ];
    const script = printScript({ inOrder: false, statements });
    for (const word of ['\nWhenWindow', '  SelectControl']) {
      const matches = await engine.call.matchesAt(script, script.indexOf(word) + 3);
      expect(matches, script).toMatchObject({ state: 'counted', count: 1 });
    }
  }
}

const FEWEST_CONTROLS = {
  notepad: 9,
  winecfg: 9,
  regedit: 3,
  traps: 25,
  winforms: 10,
  afx: 2,
  delphi: 3,
  titles: 10,
};

for (const [name, fewest] of Object.entries(FEWEST_CONTROLS)) {
  test(`the best selector of each control in ${name} is unique and lasts`, async ({
    programs,
    desktop,
    user,
    engine,
  }) => {
    async function start() {
      const program = await programs.start(name);
      if (name === 'winecfg') await program.control(/Remove application/i);
      if (name === 'notepad') {
        await user.click(await program.control({ className: 'Edit' }));
        await user.press('ctrl+f');
        await desktop.control(await program.window('Find'), 'Cancel');
      }
      return program;
    }

    const first = await start();
    const suggestions: Suggestion[] = [];
    for (const { control } of await visibleControls(engine, first.pid)) {
      suggestions.push((await engine.call.suggest(control.handle, null))!);
    }
    expect(suggestions.length).toBeGreaterThanOrEqual(fewest);
    await expectEachFound(engine, first.pid, suggestions);
    await first.stop();
    await expectEachFound(engine, (await start()).pid, suggestions);
  });
}
