import { useSyncExternalStore, type ReactNode } from 'react';
import { CommandButton } from '../../shell/commands/CommandButton';
import { DocumentName } from '../documents/DocumentName';
import { DocumentNotices } from '../documents/DocumentNotices';
import { useSetting } from '../../state/shell';
import { useMatchLabel } from './caret-matches';
import { scriptEditor } from '../../shell/editor/script-editor';

function adoptEditor(host: HTMLDivElement | null): void {
  host?.append(scriptEditor.container);
}

function isEmpty(): boolean {
  return scriptEditor.model.getValueLength() === 0;
}

/** It lets clicks through, so the empty editor still takes the caret anywhere. */
function NextSteps(): ReactNode {
  if (!useSyncExternalStore(scriptEditor.onChange, isEmpty)) return null;
  return (
    <div className="editor-hint">
      <strong>Start a script</strong>
      <ul>
        <li>
          Press <b>Record</b> and do the task.
        </li>
        <li>
          Or pick a control in another program, then <b>Insert</b> its selector.
        </li>
        <li>
          Or type here: <kbd>Ctrl+Space</kbd> lists the commands and what is open now.
        </li>
        <li>
          Or drop a script on this window, or open one with <kbd>Ctrl+O</kbd>.
        </li>
      </ul>
    </div>
  );
}

export function EditorPane(): ReactNode {
  const my1loginOnly = useSetting('my1loginOnly');
  const matchLabel = useMatchLabel();
  return (
    <section className="editor-pane" aria-label="Script editor">
      <div className="pane-bar">
        <DocumentName />
        {my1loginOnly && (
          <span className="badge" title="Words that only Casement knows are marked as problems">
            My1Login only
          </span>
        )}
        <CommandButton id="actions.find" />
        <CommandButton id="edit.format" />
        <CommandButton id="export.copyLines" />
      </div>
      <DocumentNotices />
      <div className="editor-host">
        <div ref={adoptEditor} />
        <NextSteps />
      </div>
      <span className="unseen" role="status" aria-label="Matches at the caret">
        {matchLabel}
      </span>
    </section>
  );
}
