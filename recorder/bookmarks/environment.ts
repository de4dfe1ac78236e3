import type { Bookmark } from '../contract/run';
import { FIELDS } from '../contract/bookmark-fields';

/**
 * The values of `BM_USERNAME` and the rest. The secret ones are removed from the environment, because every
 * program that a script starts would inherit them.
 */
export function takeFromEnvironment(environment: Record<string, string | undefined>): Bookmark {
  const bookmark: Bookmark = {};
  for (const { field, variable, secret } of FIELDS) {
    const value = environment[variable];
    if (value === undefined) continue;
    bookmark[field] = value;
    if (secret) delete environment[variable];
  }
  return bookmark;
}
