import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import type { Need } from './debian-packages';

export interface System {
  hasCommand(name: string): boolean;
  /** Null where there is no dpkg to ask. */
  installed: Set<string> | null;
}

function hasCommand(name: string): boolean {
  return (process.env.PATH ?? '').split(path.delimiter).some((folder) => existsSync(path.join(folder, name)));
}

function outputOf(command: string, ...args: string[]): string {
  return spawnSync(command, args, { encoding: 'utf8', maxBuffer: Infinity }).stdout ?? '';
}

function thisSystem(): System {
  if (!hasCommand('dpkg-query')) return { hasCommand, installed: null };
  const lines = outputOf('dpkg-query', '--show', '--showformat=${Package} ${db:Status-Status}\n').split('\n');
  const names = lines.filter((line) => line.endsWith(' installed')).map((line) => line.replace(/ .*/, ''));
  return { hasCommand, installed: new Set(names) };
}

export function missingPackages(needs: Need[], system: System): string[] {
  const { installed } = system;
  const lacks = (name: string): boolean =>
    !!installed && !installed.has(name) && !installed.has(`${name}t64`);
  return needs.flatMap(({ packages, command }) => {
    if (!command) return packages.filter(lacks);
    return system.hasCommand(command) ? [] : packages;
  });
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries for 64-bit time. */
function localName(name: string): string {
  const renamed = `${name}t64`;
  return name.startsWith('lib') && outputOf('apt-cache', 'pkgnames', renamed) ? renamed : name;
}

async function userAgrees(): Promise<boolean> {
  if (!process.stdin.isTTY || !hasCommand('sudo')) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Run that now? [Y/n] ').catch(() => 'no');
  terminal.close();
  return /^(y|yes|)$/i.test(answer.trim());
}

function aptGet(args: string[], asRoot: boolean): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const [command, all] = asRoot ? ['apt-get', args] : ['sudo', ['apt-get', ...args]];
  return spawnSync(command, all, { env, stdio: ['inherit', 2, 2] }).status === 0;
}

/** Installs what is missing when root. Anyone else is shown the command and asked. */
export async function ensureSystemPackages(needs: Need[]): Promise<void> {
  const missing = [...new Set(missingPackages(needs, thisSystem()))];
  if (missing.length === 0) return;
  if (!hasCommand('apt-get')) {
    throw new Error(`Install this system's counterparts of these Debian packages: ${missing.join(' ')}`);
  }
  const install = (): string[] => ['install', '-y', '--no-install-recommends', ...missing.map(localName)];
  const asRoot = process.getuid?.() === 0;
  if (asRoot) {
    console.error(`Installing Debian packages: ${missing.join(' ')}`);
  } else {
    console.error('Some Debian packages are missing. This installs them:\n');
    console.error(`  sudo apt-get update && sudo apt-get ${install().join(' ')}\n`);
    if (!(await userAgrees())) throw new Error('Run that command, then try again.');
  }
  // One unreachable source fails the update, yet the packages may come from another.
  aptGet(['update'], asRoot);
  if (!aptGet(install(), asRoot)) {
    throw new Error('The Debian packages could not be installed; apt-get gives the reason above.');
  }
}
