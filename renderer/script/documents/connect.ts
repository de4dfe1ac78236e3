// Keeps the editor's text and the main process's copy of it the same.
import type { DocumentState, DocumentText } from '../../../recorder/contract/script';
import { api, listen } from '../../state/api';
import { scriptEditor } from '../../shell/editor/script-editor';
import { showScript } from '../../shell/layout/registry';
import { isRunning, useRun } from '../../state/activity';
import { showError } from '../../state/toast';
import { useDocument } from '../../state/document';

/** Null while the editor holds no text of the main process's, so that nothing is sent back. */
let shownId: number | null = null;

function showText({ id, text, reloaded }: DocumentText): void {
  if (id === shownId) return;
  shownId = null;
  if (!reloaded || !scriptEditor.replaceText(text)) scriptEditor.load(text);
  shownId = id;
}

function showState(state: DocumentState): void {
  useDocument.setState(state, true);
  document.title = `${state.dirty ? '*' : ''}${state.name} - Casement`;
}

async function start(): Promise<void> {
  const { content, state } = await api.currentDocument();
  showText(content);
  showState(state);
}

export function connectDocument(): void {
  listen('documentText', (content) => {
    showText(content);
    showScript();
    scriptEditor.focus();
  });
  listen('scriptRecorded', ({ text, caret }) => {
    const id = shownId;
    shownId = null;
    scriptEditor.overwrite(text, caret);
    shownId = id;
  });
  listen('documentState', (state) => {
    const { notice } = useDocument.getState();
    if (state.notice && state.notice.text !== notice?.text) showScript();
    showState(state);
  });
  scriptEditor.onChange(() => {
    if (shownId !== null) api.documentEdited(shownId, scriptEditor.getText()).catch(showError);
  });
  useRun.subscribe(({ phase }, previous) => {
    if (phase !== previous.phase) api.holdDocument(isRunning()).catch(showError);
  });
  start().catch(showError);
}
