import path from 'node:path';
import { hasDisplay, openApp } from '../cli/launch/open-app';
import { ROOT } from './paths';
import { runTask } from './run-task';
import { FOR_A_VIRTUAL_DISPLAY, FOR_THE_APP } from './setup/debian-packages';
import { setUp } from './setup/index';

await runTask(async () => {
  if (!hasDisplay()) {
    console.error('There is no display, so Casement will do its main job once on a virtual one.');
    const { notice } = await setUp([...FOR_THE_APP, ...FOR_A_VIRTUAL_DISPLAY]);
    if (notice) console.error(notice);
    return (await import('./demonstration')).demonstrate();
  }
  await setUp(FOR_THE_APP);
  // npm runs scripts in the package's folder, and names the user's own in INIT_CWD.
  const inUsersFolder = (arg: string): string =>
    arg.startsWith('-') ? arg : path.resolve(process.env.INIT_CWD ?? '', arg);
  return openApp(ROOT, process.argv.slice(2).map(inUsersFolder), console.error);
});
