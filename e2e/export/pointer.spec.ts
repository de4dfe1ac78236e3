// What only some runners can do with the pointer.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Rect } from '../../native-bridge/geometry';
import { Image } from '../../native-bridge/image/image';
import { inForm } from '../playback/play';
import { CLICK } from '../support/scripts';
import { describeWith, expect, FAILED, test } from './runners';
import { autohotkey } from './runners/autohotkey';
import { libreautomate } from './runners/libreautomate';

for (const runner of [autohotkey, libreautomate]) {
  describeWith(runner, () => {
    test('a picture is clicked where it is once, and not where it is twice', async ({
      runExport,
      programs,
      desktop,
      folder,
    }) => {
      const form = await programs.start('form');
      const screen = Image.fromPng(readFileSync(await desktop.screenshot(path.join(folder, 'screen.png'))));
      const cut = (area: Rect) =>
        new Image(area.width, area.height).drawImage(screen, { x: 0, y: 0 }, { area }).toPng();
      mkdirSync(path.join(folder, 'pictures'));
      const { rect } = await form.control({ id: 203 });
      writeFileSync(path.join(folder, 'pictures/once.png'), cut(rect));
      writeFileSync(path.join(folder, 'pictures/twice.png'), cut({ ...rect, width: 8 }));
      const click = (name: string) => `SelectControl ControlPicture "pictures/${name}.png" ${CLICK}`;
      const outcome = await runExport(runner, inForm(`${click('once')} ${click('twice')}`));
      expect(form.reports('click'), outcome.stderr).toMatchObject([{ id: 203 }]);
      expect(outcome).toMatchObject(FAILED);
    });

    test('keys are held for a drag, and let go', async ({ runExport, programs }) => {
      const form = await programs.start('form');
      const steps = 'Drag 20 20 90 40 InControl Holding CTRL Drag 20 20 60 30 InControl';
      const outcome = await runExport(runner, inForm(`SelectControl ControlClass "Canvas" ${steps}`));
      expect(outcome).toMatchObject({ code: 0 });
      await form.reported('released', { x: 60 });
      expect([...new Set(form.reports('dragged').map(({ ctrl }) => ctrl))]).toEqual([1, 0]);
    });
  });
}
