import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildPackage, buildParts } from './build/index';
import { ROOT } from './paths';
import { runTask } from './run-task';
import { FOR_THE_TESTS, FOR_THE_UNIT_TESTS } from './setup/debian-packages';
import { setUp } from './setup/index';
import { ensureSystemPackages } from './setup/system-packages';
import { NOTHING, summaryOf, tallyOfPlaywright, tallyOfVitest, withOutcome, type Tally } from './tally';

interface Stage {
  /** A script below node_modules, and its arguments. */
  command: string;
  /** Counts the tests in the report that the command wrote. */
  count?(report: string): Tally;
}

/** Only the unit tests and the desktop tests write one, and they never run together. */
const REPORT = 'test-results/report.json';

/** On Windows the tests have only the real desktop. */
const DESKTOPS = process.platform === 'win32' ? 1 : 2;

/** These run side by side. */
const CHECKS: Record<string, Stage> = {
  lint: { command: 'eslint/bin/eslint.js --max-warnings=0 .' },
  unused: { command: 'knip/bin/knip.js' },
  format: { command: 'prettier/bin/prettier.cjs --check --log-level=warn .' },
  types: { command: 'typescript/bin/tsc' },
  unit: {
    command: `vitest/vitest.mjs run --reporter=default --reporter=json --outputFile.json=${REPORT}`,
    count: tallyOfVitest,
  },
};

const E2E: Stage = {
  command: `@playwright/test/cli.js test --workers=${DESKTOPS} --forbid-only --reporter=list,json`,
  count: tallyOfPlaywright,
};

const NAMES = [...Object.keys(CHECKS), 'e2e'];

/** Its output is held back until the function that it returns is called, so that no two stages mix theirs. */
function startStage(name: string, { command, count }: Stage): () => Promise<Tally> {
  const report = path.join(ROOT, REPORT);
  if (count) rmSync(report, { force: true });
  const startedAt = Date.now();
  const child = spawn(process.execPath, `node_modules/${command}`.split(' '), {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  const held: Buffer[] = [];
  let show = (chunk: Buffer): unknown => held.push(chunk);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => show(chunk));
  const seconds = once(child, 'close').then(() => Math.round((Date.now() - startedAt) / 1000));

  return async () => {
    console.log(`\n== ${name}`);
    show = (chunk): unknown => process.stdout.write(chunk);
    held.forEach(show);
    const took = await seconds;
    const succeeded = child.exitCode === 0;
    console.log(`${name} ${succeeded ? 'passed' : 'FAILED'} in ${took} s`);
    if (child.signalCode) console.log(`It was ended by ${child.signalCode}.`);
    return withOutcome(
      count && existsSync(report) ? count(readFileSync(report, 'utf8')) : NOTHING,
      succeeded,
    );
  };
}

async function runDesktopTests(): Promise<Tally> {
  if (process.platform !== 'darwin') return startStage('e2e', E2E)();
  console.log('\n== e2e\nSkipped: macOS has no desktop that Casement can drive.');
  return { ...NOTHING, skipped: 1 };
}

async function setUpFor(stages: string[]): Promise<void> {
  if (stages.includes('e2e')) {
    const { notice } = await setUp(FOR_THE_TESTS, buildPackage);
    if (notice) console.error(notice);
  } else if (stages.includes('unit')) {
    if (process.platform === 'linux') await ensureSystemPackages(FOR_THE_UNIT_TESTS);
    // The docs' examples are held against the command's help.
    await buildParts(['cli']);
  }
}

const tallies: Tally[] = [];
await runTask(async () => {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
  const unknown = chosen.find((name) => !NAMES.includes(name));
  if (unknown) throw new Error(`There is no stage "${unknown}". The stages: ${NAMES.join(', ')}.`);
  await setUpFor(chosen);
  const started = Object.entries(CHECKS)
    .filter(([name]) => chosen.includes(name))
    .map(([name, stage]) => startStage(name, stage));
  for (const follow of started) tallies.push(await follow());
  if (chosen.includes('e2e')) tallies.push(await runDesktopTests());
});
tallies.push(withOutcome(NOTHING, !process.exitCode));
console.log(`\n${summaryOf(tallies)}`);
process.exitCode = tallies.some(({ failed }) => failed > 0) ? 1 : 0;
