// The whole text of two exports for each target. Read the difference before you take a new one with --update-snapshots.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { EXPORT_TARGETS } from '../../recorder/export/target-names';
import { ROOT } from '../../scripts/paths';
import { library } from './library';

const FOLDER = path.join(ROOT, 'e2e/export/reviewed');

for (const name of ['sign-in', 'reminders']) {
  for (const target of EXPORT_TARGETS) {
    test(`${name} for ${target} is as reviewed`, () => {
      const { text } = library().exportScript(readFileSync(path.join(FOLDER, `${name}.wws`), 'utf8'), target);
      const file = path.join(FOLDER, `${name}.${target}.txt`);
      if (test.info().config.updateSnapshots === 'changed') writeFileSync(file, text!);
      expect(text).toBe(readFileSync(file, 'utf8'));
    });
  }
}
