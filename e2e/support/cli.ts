import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DIST } from '../../scripts/paths';
import { endProcess } from '../../scripts/virtual-display';
import { Running } from './running';

export interface CliOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  input?: string;
}

/** The built `casement` command. Call it to run to the end, or use `start` to act while it runs. */
export function makeCli(env: NodeJS.ProcessEnv, cwd: string) {
  const started: Running[] = [];
  function start(args: string[], options: CliOptions = {}) {
    const child = spawn(process.execPath, [path.join(DIST, 'cli.cjs'), ...args], {
      env: { ...env, ...options.env },
      cwd: options.cwd ?? cwd,
    });
    const running = new Running(child);
    child.stdin.end(options.input);
    started.push(running);
    return running;
  }
  /** Saves a script as a.wws, and starts `casement run` on it. */
  function startScript(script: string, flags: string[] = [], options: CliOptions = {}) {
    writeFileSync(path.join(options.cwd ?? cwd, 'a.wws'), script);
    return start(['run', 'a.wws', ...flags], options);
  }
  return Object.assign((args: string[], options?: CliOptions) => start(args, options).finished, {
    start,
    startScript,
    runScript: (...args: Parameters<typeof startScript>) => startScript(...args).finished,
    stopAll: () => Promise.all(started.map(({ child }) => endProcess(child))),
  });
}

export type Cli = ReturnType<typeof makeCli>;
