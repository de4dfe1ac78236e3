import { Lock, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BookmarkStorage } from '../../recorder/contract/bookmarks';
import { api } from '../state/api';
import { Button } from '../ui/Button';
import { Copyable } from '../ui/Copyable';
import { toast } from '../state/toast';

async function setAside(): Promise<void> {
  toast(`The old file is kept as ${await api.setBookmarksAside()}`);
}

/** Says where the bookmarks are kept, or why they are not. */
export function StorageNote({ storage }: { storage: BookmarkStorage }): ReactNode {
  if (storage.state === 'encrypted') {
    return (
      <div className="storage-note muted">
        <Lock size={13} aria-hidden />
        Encrypted with the system key store.
      </div>
    );
  }
  if (storage.state === 'memory') {
    return (
      <div className="storage-note warning" role="note">
        <TriangleAlert size={13} aria-hidden />
        Passwords last only until Casement closes. {storage.reason}
      </div>
    );
  }

  const unreadable = storage.state === 'unreadable';
  return (
    <div className="storage-note danger" role="alert">
      <TriangleAlert size={13} aria-hidden />
      <div>
        {storage.reason} {unreadable && 'It is left as it is. '}Changes last only until Casement closes.
        <div className="storage-actions">
          <Button onClick={() => api.retryBookmarks()}>Try again</Button>
          {unreadable && (
            <Button title="Rename the file and begin a new one" onClick={setAside}>
              Set it aside
            </Button>
          )}
          <Copyable value={storage.path} />
        </div>
      </div>
    </div>
  );
}
