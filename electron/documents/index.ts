import { app } from 'electron';
import type { AppContext } from '../context';
import { createDialogs } from './dialogs';
import { setUpEditorMenu } from './editor-menu';
import { openRecentFiles } from './recent-files';
import { openRecovery } from './recovery';
import { ScriptDocument } from './script-document';

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // Windows has none when the folder is redirected to a drive that is away.
    return app.getPath('home');
  }
}

export function setUpDocuments(context: AppContext): void {
  const onProblem = (text: string): void => context.notify({ level: 'error', text });
  const recovery = openRecovery(context.dataPath('recovery.json'), onProblem);
  const recent = openRecentFiles(context.dataPath('recent.json'), onProblem);
  const dialogs = createDialogs(context.window);
  const { emit } = context;
  const script = new ScriptDocument({ dialogs, recovery, recent, emit, defaultFolder: documentsFolder() });

  // Recovered text is shown before the question whether to save it; otherwise the page starts with its file.
  let afterPageStarts = recovery.found ? context.startFile : null;
  const started = context.startFile && !afterPageStarts ? script.open(context.startFile) : null;

  context.serve({
    async currentDocument() {
      await started;
      if (afterPageStarts) void script.open(afterPageStarts);
      afterPageStarts = null;
      return { content: script.content(), state: script.state() };
    },
    documentEdited: (id, text) => script.edit(id, text),
    newDocument: () => script.startNew(),
    openDocument: () => script.chooseAndOpen(),
    openRecent(path) {
      if (!recent.list().includes(path)) throw new Error('That file is not among the recent ones.');
      return script.open(path);
    },
    openDropped: (path) => script.open(path),
    saveDocument: () => script.save(),
    saveDocumentAs: () => script.saveAs(),
    reloadDocument: () => script.reload(),
    keepEditorText: async () => void (await script.keepEditorText()),
    dismissDocumentNotice: () => script.dismissNotice(),
    clearRecent: () => script.clearRecent(),
  });
  context.onFileHandedOver((path) => void script.open(path));
  context.beforeClose(() => script.close());
  context.onPageGone(recovery.flush);
  context.window.on('session-end', recovery.flush);
  process.on('exit', recovery.flush);
  setUpEditorMenu(context);
}
