import type { ReactNode } from 'react';
import { changeSettings, useSetting } from '../../state/shell';

export function EditorSettings(): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={useSetting('my1loginOnly')}
        onChange={(event) => changeSettings({ my1loginOnly: event.target.checked })}
      />
      My1Login only: mark the words that only Casement knows, and do not suggest them
    </label>
  );
}
