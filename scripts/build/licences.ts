import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DIST, ROOT } from '../paths';

/** Both bundlers name each module's file in a comment, since nothing is minified. */
const BUNDLED_FILE = /^\s*\/\/(?:#region)? (\S*node_modules\/(?:@[\w.-]+\/)?[\w.-]+)\//gm;

function bundledPackages(): string[] {
  const bundles = readdirSync(DIST, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.c?js$/.test(file),
  );
  const folders = bundles.flatMap((file) =>
    [...readFileSync(path.join(DIST, file), 'utf8').matchAll(BUNDLED_FILE)].map(([, folder = '']) =>
      folder.slice(folder.indexOf('node_modules/')),
    ),
  );
  return [...new Set(folders)].sort();
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(path.join(ROOT, folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(path.join(ROOT, folder)).filter((file) => /^licen[cs]e|notice/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

/** The licences of the packages inside the bundles, which ask to be passed on with their code. */
export function writeLicences(): void {
  const notices = bundledPackages().map(noticeOf);
  writeFileSync(
    path.join(DIST, 'third-party-licences.txt'),
    `${notices.join(`\n\n${'='.repeat(78)}\n\n`)}\n`,
  );
}
