// Gives Monaco the language's services, which know no editor.
import { format } from '../../../recorder/language/formatter';
import { foldingRanges } from '../../../recorder/language/services/folding';
import { hover } from '../../../recorder/language/services/hover';
import type { OutlineItem } from '../../../recorder/language/services/outline';
import { quickFixes } from '../../../recorder/language/services/quick-fixes';
import { currentAnalysis, markerOf } from './analysis';
import { tokensProvider } from './colouring';
import { completionProvider } from './completion';
import { LANGUAGE_ID, monaco } from '../../shell/editor/monaco';
import { rangeOf } from '../../shell/editor/script-editor';

const { languages } = monaco;

const CONFIGURATION: monaco.languages.LanguageConfiguration = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [['{', '}']],
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
};

function symbolOf({ name, detail, kind, span, children }: OutlineItem): monaco.languages.DocumentSymbol {
  const range = rangeOf(span);
  return {
    name,
    detail,
    kind: kind === 'process' ? languages.SymbolKind.File : languages.SymbolKind.Namespace,
    tags: [],
    range,
    selectionRange: range.collapseToStart(),
    children: children.map(symbolOf),
  };
}

function fixesIn(model: monaco.editor.ITextModel, range: monaco.Range): monaco.languages.CodeAction[] {
  const start = model.getOffsetAt(range.getStartPosition());
  const end = model.getOffsetAt(range.getEndPosition());
  const versionId = model.getVersionId();
  return quickFixes(currentAnalysis().problems, start, end).map(({ title, edits, problem }, index) => ({
    title,
    kind: 'quickfix',
    isPreferred: index === 0,
    diagnostics: [markerOf(problem)],
    edit: {
      edits: edits.map((edit) => ({
        resource: model.uri,
        versionId,
        textEdit: { range: rangeOf(edit), text: edit.text },
      })),
    },
  }));
}

export function registerLanguage(): void {
  languages.setLanguageConfiguration(LANGUAGE_ID, CONFIGURATION);
  languages.setTokensProvider(LANGUAGE_ID, tokensProvider);
  languages.registerCompletionItemProvider(LANGUAGE_ID, completionProvider);

  languages.registerHoverProvider(LANGUAGE_ID, {
    provideHover(model, position) {
      const help = hover(model.getValue(), model.getOffsetAt(position));
      return help && { range: rangeOf(help), contents: [{ value: help.markdown }] };
    },
  });
  languages.registerCodeActionProvider(LANGUAGE_ID, {
    provideCodeActions: (model, range, { markers, trigger }) => ({
      // Monaco asks after every key; only a squiggle or the user is worth an early check.
      actions:
        markers.length > 0 || trigger === languages.CodeActionTriggerType.Invoke ? fixesIn(model, range) : [],
      dispose: () => undefined,
    }),
  });
  languages.registerDocumentSymbolProvider(LANGUAGE_ID, {
    provideDocumentSymbols: () => currentAnalysis().outline.map(symbolOf),
  });
  languages.registerFoldingRangeProvider(LANGUAGE_ID, {
    provideFoldingRanges: (model) =>
      foldingRanges(model.getValue()).map(({ startLine, endLine, kind }) => ({
        start: startLine,
        end: endLine,
        kind: kind === 'comment' ? languages.FoldingRangeKind.Comment : undefined,
      })),
  });
  // Monaco cuts the one edit down to the changes, so the caret and breakpoints stay on their lines.
  languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, {
    provideDocumentFormattingEdits: (model) => [
      { range: model.getFullModelRange(), text: format(model.getValue()) },
    ],
  });
}
