import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './paths';
import { runTask } from './run-task';
import { FOR_THE_TESTS } from './setup/debian-packages';
import { setUp } from './setup/index';
import { NOTHING, summaryOf, tallyOfPlaywright, tallyOfVitest, withOutcome, type Tally } from './tally';

interface Stage {
  /** A script below node_modules, and its arguments. */
  command: string;
  /** Counts the tests in the report that the command wrote. */
  count?(report: string): Tally;
}

const REPORT = 'test-results/report.json';

/** On Windows the tests have only the real desktop. */
const DESKTOPS = process.platform === 'win32' ? 1 : 2;

const STAGES: Record<string, Stage> = {
  lint: { command: 'eslint/bin/eslint.js --max-warnings=0 .' },
  unused: { command: 'knip/bin/knip.js' },
  format: { command: 'prettier/bin/prettier.cjs --check --log-level=warn .' },
  types: { command: 'typescript/bin/tsc' },
  unit: {
    command: `vitest/vitest.mjs run --reporter=default --reporter=json --outputFile.json=${REPORT}`,
    count: tallyOfVitest,
  },
  e2e: {
    command: `@playwright/test/cli.js test --workers=${DESKTOPS} --forbid-only --reporter=list,json`,
    count: tallyOfPlaywright,
  },
};

function runStage(name: string, { command, count }: Stage): Tally {
  console.log(`\n== ${name}`);
  if (name === 'e2e' && process.platform === 'darwin') {
    console.log('Skipped: macOS has no desktop that Casement can drive.');
    return { ...NOTHING, skipped: 1 };
  }
  const report = path.join(ROOT, REPORT);
  rmSync(report, { force: true });
  const startedAt = Date.now();
  const { status, signal } = spawnSync(process.execPath, `node_modules/${command}`.split(' '), {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  console.log(
    `${name} ${status === 0 ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - startedAt) / 1000)} s`,
  );
  if (signal) console.log(`It was ended by ${signal}.`);
  return withOutcome(
    count && existsSync(report) ? count(readFileSync(report, 'utf8')) : NOTHING,
    status === 0,
  );
}

const tallies: Tally[] = [];
await runTask(async () => {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !Object.hasOwn(STAGES, name));
  if (unknown)
    throw new Error(`There is no stage "${unknown}". The stages: ${Object.keys(STAGES).join(', ')}.`);
  const { notice } = await setUp(FOR_THE_TESTS);
  if (notice) console.error(notice);
  for (const [name, stage] of Object.entries(STAGES)) {
    if (chosen.length === 0 || chosen.includes(name)) tallies.push(runStage(name, stage));
  }
});
tallies.push(withOutcome(NOTHING, !process.exitCode));
console.log(`\n${summaryOf(tallies)}`);
process.exitCode = tallies.some(({ failed }) => failed > 0) ? 1 : 0;
