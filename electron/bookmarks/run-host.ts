import { bookmarkName } from '../../recorder/contract/bookmark-fields';
import type { BookmarkQuestion } from '../../recorder/contract/bookmarks';
import type { RunHostCalls } from '../../recorder/contract/run';
import type { Vault } from './vault';
import type { Entry } from './vault-file';

export type Answer = number | string | null;

function whyNotSave(vault: Vault): string | null {
  const { storage } = vault;
  if (storage.state !== 'encrypted') return storage.reason;
  return vault.entries.length === 0 ? 'There is no bookmark. Add one in the Bookmarks pane.' : null;
}

/** Answers a run's questions from the vault, or by asking the user. */
export function vaultHost(
  vault: () => Vault,
  ask: (question: BookmarkQuestion) => Promise<Answer>,
): RunHostCalls {
  // A run's indexes mean the bookmarks as it loaded them, whatever the pane does to them meanwhile.
  let loaded: readonly Entry[] = [];

  return {
    async loadBookmarks() {
      loaded = vault().entries;
      // An empty bookmark makes the run ask for each value.
      const bookmarks = loaded.length > 0 ? loaded.map(({ values }) => values) : [{}];
      return { bookmarks, cannotSave: whyNotSave(vault()) };
    },
    async chooseBookmark(indexes): Promise<number | null> {
      const choices = indexes.map((index) => ({
        index,
        name: bookmarkName(loaded[index]?.values ?? {}, index),
      }));
      const answer = await ask({ kind: 'choose', choices });
      return indexes.find((index) => index === answer) ?? null;
    },
    async askForField(field): Promise<string | null> {
      const answer = await ask({ kind: 'field', field });
      return typeof answer === 'string' ? answer : null;
    },
    async saveBookmark(index, changes): Promise<void> {
      const entry = loaded[index];
      if (!entry) throw new Error('There is no bookmark to store the change in.');
      // One that was deleted during the run comes back: it has the only copy of the new password.
      vault().put(entry.id, { ...(vault().find(entry.id) ?? entry.values), ...changes });
      const reason = whyNotSave(vault());
      if (reason)
        throw new Error(`${reason} Copy the new password from the Bookmarks pane before you close Casement.`);
    },
  };
}
