// The selectors and key strings of an AutoIt export, given to AutoIt's own library.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../native-bridge/install';
import { quote } from '../../recorder/language/print';
import { CONTROL_CLASSES } from '../../recorder/language/syntax';
import { stateOf } from '../playback/play';
import { expect, test as base, type Program } from '../support';
import { EVERY_KEY, keysPressed, SEND_EVERY_KEY } from './keys';
import { describeWith } from './runners';

const test = base.extend<{ library: Program; exported(script: string): Promise<string> }>({
  library: async ({ programs }, use) =>
    use(await programs.start('autoitx', [toWindowsPath(process.env.AUTOITX_DLL!)])),
  exported: ({ cli, folder }, use) =>
    use(async (script) => {
      writeFileSync(path.join(folder, 'script.wws'), script);
      return (await cli(['export', 'script.wws', '--to', 'autoit'])).stdout;
    }),
});

const unquoted = (literal: string) => literal.slice(1, -1).replaceAll('""', '"');

describeWith('AUTOITX_DLL', 'AutoItX', () => {
  test('a class selector finds the controls of its family, in our order', async ({
    library,
    exported,
    programs,
    user,
  }) => {
    const selectors = [
      ...CONTROL_CLASSES,
      'ControlClass "*list*"',
      'ControlClass "WindowsForms10.*.app.*"',
      '"any class"',
    ];
    const text = await exported(selectors.map((selector) => `SelectControl ${selector}`).join('\n'));
    const [, before, after] = /\$sSelector = (".*?") & .* & (".*?")\r\n/.exec(text)!.map(unquoted);
    const patterns = [...text.matchAll(/SelectControl\(Control\((\$\w+|".*?")/g)].map(
      ([, given]) =>
        unquoted(given.startsWith('$') ? text.split(`Const ${given} = `)[1].split('\r')[0] : given) || '.*',
    );
    expect(patterns).toHaveLength(selectors.length);

    for (const name of ['traps', 'winforms']) {
      const program = await programs.start(name);
      await user.click({ x: program.main.rect.x + 200, y: program.main.rect.y + 8 });
      const controls = await program.controls();
      for (const pattern of patterns) {
        const wanted = controls.filter(({ className }) =>
          new RegExp(`^(?:${pattern})$`, 'i').test(className),
        );
        const instances = [1, wanted.length, wanted.length + 1].filter(Boolean);
        for (const instance of new Set(instances)) {
          await library.send(`find ${before}${pattern}${after}${instance}]`);
          expect(library.reports('found').at(-1)!.handle, `${pattern} ${instance}`).toBe(
            wanted[instance - 1]?.handle ?? 0,
          );
        }
      }
      await program.stop();
    }
    expect(library.reports('found').filter(({ handle }) => handle !== 0).length).toBeGreaterThan(15);
  });

  test('key strings press the keys and type the text', async ({
    library,
    exported,
    programs,
    desktop,
    user,
  }) => {
    const typed = 'a^b+c!d#e{f}g {TAB} "h" ~%(é)';
    const text = await exported(`${SEND_EVERY_KEY}\nSendKeys ${quote(typed)}`);
    const [keys, characters] = [...text.matchAll(/^\tSendKeys\((".*")\)/gm)].map(([, literal]) =>
      unquoted(literal),
    );
    const form = await programs.start('form');

    const box = await form.control({ id: 101 });
    await user.click(box);
    await expect.poll(() => desktop.focus()).toMatchObject({ handle: box.handle });
    await library.send(`send ${characters}`);
    await expect.poll(() => stateOf(form, 101)).toMatchObject({ text: typed });

    await user.press('shift+Tab');
    await expect.poll(() => desktop.focus()).toMatchObject({ id: 401 });
    await library.send(`send ${keys}`);
    await expect.poll(() => keysPressed(form)).toEqual(EVERY_KEY);
  });
});
