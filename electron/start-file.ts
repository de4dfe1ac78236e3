import { statSync } from 'node:fs';
import { resolve } from 'node:path';

/** The file named on Electron's command line, where switches and, unpackaged, the app itself also stand. */
export function fileInArguments(argv: string[], folder: string): string | null {
  const paths = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => resolve(folder, argument));
  return paths.findLast((path) => !/\.[cm]?js$/.test(path) && !isFolder(path)) ?? null;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Whoever opens it will say what is wrong.
    return false;
  }
}
