import { buildParts } from './build/index';
import { runTask } from './run-task';

await runTask(() => buildParts(process.argv.slice(2)));
