import path from 'node:path';
import { buildTypes } from './build/types';
import { DIST } from './paths';
import { runTask } from './run-task';

await runTask(async () => buildTypes(path.join(DIST, 'types')));
