import { X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { FIELD_INFO, FIELDS } from '../../recorder/contract/bookmark-fields';
import type { BookmarkView } from '../../recorder/contract/bookmarks';
import type { Bookmark, BookmarkField } from '../../recorder/contract/run';
import { api } from '../state/api';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showError } from '../state/toast';

const USUAL: BookmarkField[] = ['title', 'username', 'password', 'appPath'];
const OTHERS = FIELDS.map(({ field }) => field).filter((field) => !USUAL.includes(field));

interface RowProps {
  field: BookmarkField;
  bookmark: BookmarkView | null;
  /** Undefined leaves the field as it is. */
  change: string | undefined;
  onChange(change: string | undefined): void;
}

function FieldRow({ field, bookmark, change, onChange }: RowProps): ReactNode {
  const id = useId();
  const { label, secret, attribute } = FIELD_INFO[field];
  const stored = bookmark?.secrets.includes(field) ?? false;
  const removed = change === '';
  return (
    <div className="bookmark-field">
      <label htmlFor={id}>{label}</label>
      <span className="bookmark-input">
        <input
          id={id}
          className="input"
          type={secret ? 'password' : 'text'}
          autoFocus={field === 'title'}
          spellCheck={false}
          maxLength={65536}
          placeholder={stored ? (removed ? 'Will be removed' : 'Set. Type to replace it') : undefined}
          value={change ?? bookmark?.values[field] ?? ''}
          // Typing into a secret's box and deleting it again must not remove the secret.
          onChange={({ target }) => onChange(secret ? target.value || undefined : target.value)}
        />
        {stored && (
          <Button
            icon={X}
            title={`Remove ${label.toLowerCase()}`}
            aria-pressed={removed}
            onClick={() => onChange(removed ? undefined : '')}
          />
        )}
      </span>
      <code className="muted">{attribute}</code>
    </div>
  );
}

function ProgramsRow({ bookmark }: { bookmark: BookmarkView }): ReactNode {
  const [programs, setPrograms] = useState(bookmark.programs);
  if (programs.length === 0) return null;
  return (
    <div className="bookmark-field">
      <span>Allowed for</span>
      <span>{programs.join(', ')}</span>
      <Button onClick={() => api.forgetBookmarkPrograms(bookmark.id).then(() => setPrograms([]))}>
        Ask again
      </Button>
    </div>
  );
}

/** Edits a bookmark, or adds one when it is null. */
export function BookmarkDialog({
  bookmark,
  onClose,
}: {
  bookmark: BookmarkView | null;
  onClose(): void;
}): ReactNode {
  const form = useId();
  const [changes, setChanges] = useState<Bookmark>({});
  const blank = bookmark === null && !Object.values(changes).some(Boolean);
  const othersInUse = OTHERS.some((field) => bookmark?.values[field] || bookmark?.secrets.includes(field));

  const row = (field: BookmarkField): ReactNode => (
    <FieldRow
      key={field}
      field={field}
      bookmark={bookmark}
      change={changes[field]}
      onChange={(change) => setChanges({ ...changes, [field]: change })}
    />
  );

  return (
    <Dialog
      title={bookmark ? 'Edit bookmark' : 'Add bookmark'}
      width={560}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={form} disabled={blank}>
            Save
          </Button>
        </>
      }
    >
      <form
        id={form}
        onSubmit={(event) => {
          event.preventDefault();
          api.putBookmark(bookmark?.id ?? null, changes).then(onClose, showError);
        }}
      >
        {USUAL.map(row)}
        {bookmark && <ProgramsRow bookmark={bookmark} />}
        <details open={othersInUse}>
          <summary>More fields</summary>
          {OTHERS.map(row)}
        </details>
      </form>
    </Dialog>
  );
}
