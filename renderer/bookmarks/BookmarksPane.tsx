import { KeyRound, Pencil, Plus, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { bookmarkName } from '../../recorder/contract/bookmark-fields';
import type { BookmarkList, BookmarkView } from '../../recorder/contract/bookmarks';
import { api, listen } from '../state/api';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showError, toast } from '../state/toast';
import { BookmarkDialog } from './BookmarkDialog';
import { StorageNote } from './StorageNote';

type Task = { kind: 'edit'; bookmark: BookmarkView | null } | { kind: 'delete'; id: string; name: string };

async function copyPassword(id: string): Promise<void> {
  const seconds = await api.copyBookmarkPassword(id);
  toast(`Copied the password. It leaves the clipboard in ${seconds} seconds.`);
}

function Row({
  bookmark,
  name,
  begin,
}: {
  bookmark: BookmarkView;
  name: string;
  begin(task: Task): void;
}): ReactNode {
  const { id, values, secrets } = bookmark;
  const hasPassword = secrets.includes('password');
  const edit = (): void => begin({ kind: 'edit', bookmark });
  return (
    <li className="bookmark-row" aria-label={name}>
      <span className="bookmark-name" onDoubleClick={edit}>
        {values.title ?? name} {values.title && <span className="muted">{values.username}</span>}
      </span>
      {!hasPassword && <span className="badge">no password</span>}
      <Button
        icon={KeyRound}
        title="Copy password"
        disabled={!hasPassword}
        onClick={() => copyPassword(id)}
      />
      <Button icon={Pencil} title="Edit" onClick={edit} />
      <Button icon={Trash2} title="Delete" onClick={() => begin({ kind: 'delete', id, name })} />
    </li>
  );
}

function DeleteDialog({ id, name, onClose }: { id: string; name: string; onClose(): void }): ReactNode {
  const buttons = (
    <>
      <Button autoFocus onClick={onClose}>
        Cancel
      </Button>
      <Button variant="danger" onClick={() => api.deleteBookmark(id).then(onClose)}>
        Delete
      </Button>
    </>
  );
  return (
    <Dialog title="Delete bookmark" width={380} footer={buttons} onClose={onClose}>
      Delete <strong>{name}</strong> and its passwords? This cannot be undone.
    </Dialog>
  );
}

export function BookmarksPane(): ReactNode {
  const [list, setList] = useState<BookmarkList | null>(null);
  const [task, setTask] = useState<Task | null>(null);
  // Not before the pane is opened: reading them may make the system ask to unlock its key store.
  useEffect(() => {
    api.listBookmarks().then(setList, showError);
    return listen('bookmarksChanged', setList);
  }, []);
  if (!list) return null;

  const close = (): void => setTask(null);
  return (
    <div className="bookmarks">
      <StorageNote storage={list.storage} />
      <ul aria-label="Bookmarks">
        {list.bookmarks.map((bookmark, index) => (
          <Row
            key={bookmark.id}
            bookmark={bookmark}
            name={bookmarkName(bookmark.values, index)}
            begin={setTask}
          />
        ))}
      </ul>
      <div className="bookmarks-add">
        <Button icon={Plus} onClick={() => setTask({ kind: 'edit', bookmark: null })}>
          Add bookmark
        </Button>
        {list.bookmarks.length === 0 && (
          <span className="muted">
            A bookmark holds the values of <code>bmUsername</code> and <code>bmPassword</code>.
          </span>
        )}
      </div>
      {task?.kind === 'edit' && <BookmarkDialog bookmark={task.bookmark} onClose={close} />}
      {task?.kind === 'delete' && <DeleteDialog id={task.id} name={task.name} onClose={close} />}
    </div>
  );
}
