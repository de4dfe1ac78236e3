// What npm runs when the package is installed from a checkout or from git.
import { buildPackage } from './build/index';
import { mendGlobalInstall } from './mend-global-install';
import { runTask } from './run-task';

await runTask(async () => {
  await buildPackage();
  mendGlobalInstall(process.env);
});
