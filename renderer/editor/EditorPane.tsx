import type { ReactElement } from 'react';
import './editor.css';
import { scriptEditor } from './script-editor';
import { followSystemTheme } from './theme';

followSystemTheme();

function adoptEditor(host: HTMLDivElement | null): void {
  host?.append(scriptEditor.container);
}

export function EditorPane(): ReactElement {
  return (
    <section className="editor-pane" aria-label="Script editor">
      <div className="editor-host" ref={adoptEditor} />
    </section>
  );
}
