export { toWindowsPath } from './paths';
export { spawnWindowsNode } from './spawn';
