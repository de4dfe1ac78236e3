// Casement as another project installs it.
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import { expect, test } from '../support';
import { skipUnlessSlowTestsAreWanted } from '../support/slow';
import { ON_WINDOWS } from '../support/windows-program';
import { copyCheckout, run } from './checkout';

const SOURCES = {
  async 'npm pack'(checkout: string) {
    await run('npm', ['pack'], checkout);
    return path.join(
      checkout,
      readdirSync(checkout).find((name) => name.endsWith('.tgz'))!,
    );
  },
  'a git URL': async (checkout: string) => `git+${pathToFileURL(checkout)}`,
};

const USE = `import { check, Window } from 'casement';
import { Color } from 'casement/robot';
const problems: number = check('{').length;
// @ts-expect-error A title is no number.
export const wrong = (): number => new Window(1).title;
console.log([problems > 0, Color(1, 2, 3).g].join(' '));`;

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it opens, runs a script and imports with types`, async ({
    desktop,
    folder,
    programs,
  }) => {
    if (name === 'a git URL') skipUnlessSlowTestsAreWanted();
    test.setTimeout(600_000);
    const project = path.join(folder, 'project');
    mkdirSync(project);
    writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
    const source = await sourceOf(await copyCheckout(folder));
    await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], project);

    const installed = path.join(project, 'node_modules', 'casement');
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.relative(installed, path.join(entry.parentPath, entry.name)));
    const needed =
      /^(LICENSE|README\.md|package\.json|assets\/(icon\.png|examples\/.*)|docs\/[\w-]+\.md|dist\/(.*\.(cjs|txt)|renderer\/.*|types\/(.*\.d\.ts|package\.json)))$/;
    expect(files.filter((file) => !needed.test(file))).toEqual([]);

    for (const file of ['use.mts', 'use.cts']) writeFileSync(path.join(project, file), USE);
    const types = ['--typeRoots', path.join(ROOT, 'node_modules', '@types'), '--types', 'node'];
    const tsc = [
      path.join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'),
      '--strict',
      '--module',
      'nodenext',
      ...types,
    ];
    await run(process.execPath, [...tsc, 'use.mts', 'use.cts'], project);
    for (const file of ['use.mjs', 'use.cjs'])
      expect(await run(process.execPath, [file], project)).toBe('true 2\n');

    const casement = path.join(project, 'node_modules', '.bin', 'casement');
    const example = path.join(installed, 'assets', 'examples', 'practice-sign-in.wws');
    const env = {
      ...desktop.env,
      BM_USERNAME: 'ann',
      BM_PASSWORD: 'pw',
      CASEMENT_USER_DATA: path.join(folder, 'user'),
    };
    await run(casement, ['run', example], project, env);
    await programs.reported('signed-in', { user: 'ann', department: 'Sales' });

    const app = spawn(casement, [example], { cwd: project, env, stdio: 'ignore', detached: true });
    const titles = () => run('wmctrl', ['-l'], project, env).catch(() => '');
    try {
      await expect.poll(titles, { timeout: 200_000 }).toContain('practice-sign-in.wws - Casement');
      await run('wmctrl', ['-c', ' - Casement'], project, env);
      await expect.poll(titles).not.toContain(' - Casement');
    } finally {
      await endProcess(app, 'SIGTERM');
    }
  });
}

test('installed globally from a git URL, the command reads the desktop', async ({
  desktop,
  folder,
  programs,
}) => {
  skipUnlessSlowTestsAreWanted();
  test.setTimeout(600_000);
  const prefix = path.join(folder, 'global');
  const source = await SOURCES['a git URL'](await copyCheckout(folder));
  await run('npm', ['install', '--global', '--prefix', prefix, '--prefer-offline', source], folder);
  await programs.start('form');
  const cli = path.join(prefix, ON_WINDOWS ? '' : 'lib', 'node_modules/casement/dist/cli.cjs');
  expect(await run(process.execPath, [cli, 'tree'], folder, desktop.env)).toContain('Order form');
});
