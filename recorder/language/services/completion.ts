import type { CheckOptions } from '../checker';
import { IN_ORDER_COMMENT, printSelector, quote } from '../print';
import type { ControlSelector } from '../syntax';
import { findWord, type Word, type WordKind } from '../vocabulary';
import { contextAt, type CompletionContext } from './completion-context';

export interface Completion {
  label: string;
  kind: WordKind | 'caption' | 'process' | 'selector';
  detail: string;
  documentation?: string;
  insertText: string;
  /** Whether `insertText` has tab stops, in the syntax of the Language Server Protocol. */
  isSnippet: boolean;
  /** What it replaces, within one line. */
  start: number;
  end: number;
}

/** What the desktop, or a saved window, has to offer. */
export interface OpenNow {
  isSaved?: true;
  processNames: string[];
  windows: { caption: string; control?: ControlSelector<string>; processName: string }[];
  /** The best selector of each visible control in the window that the enclosing block matches. */
  selectors: { source: string; description: string | null }[];
}

export interface CompletionOptions extends CheckOptions {
  openNow?: OpenNow;
}

type Offer = Omit<Completion, 'start' | 'end'>;

const BLOCK = '\n{\n\t$0\n}';
const SNIPPETS: Record<string, string> = {
  // A caption replaces its quotes too, and an edit beyond the tab stop would end the snippet.
  WhenWindow: ` $1${BLOCK}`,
  WhenVaultLaunch: BLOCK,
  StartProcess: ' "$1"',
  WaitProcess: ' "$1"',
  ControlClass: ' "$1"',
  ControlName: ' "$1"',
};

function offerWord({ name, kind, parameters, summary }: Word, followed: boolean): Offer {
  const snippet = followed ? undefined : SNIPPETS[name];
  return {
    label: name,
    kind,
    detail: parameters ?? '',
    documentation: summary,
    insertText: name + (snippet ?? ''),
    isSnippet: snippet !== undefined,
  };
}

function offerWords({ expected, followed }: CompletionContext, { dialect }: CheckOptions): Offer[] {
  return expected
    .flatMap((expectation) => (typeof expectation === 'string' ? [] : expectation))
    .flatMap((name) => findWord(name) ?? [])
    .filter(({ addition }) => !(addition && dialect))
    .map((word) => offerWord(word, followed));
}

function live(kind: Offer['kind'], source: string, detail: string): Offer {
  return { label: source, kind, detail, insertText: source, isSnippet: false };
}

/** What a live selector must start with: nothing, or the class word just written. Null where none fits. */
function selectorPrefix({ expected, previous }: CompletionContext): string | null {
  if (expected.includes('selector')) return '';
  return previous?.word?.kind === 'class' && expected.includes('text') ? `${previous.word.name} ` : null;
}

function offerOpenNow(
  context: CompletionContext,
  { isSaved, processNames, windows, selectors }: OpenNow,
): Offer[] {
  if (context.expected.includes('process'))
    return processNames.map((name) =>
      live('process', quote(name), isSaved ? 'in the snapshot' : 'running now'),
    );
  if (context.expected.includes('caption')) {
    return windows.map(({ caption, control, processName }) => {
      const selector = control && !context.followed ? ` ${printSelector(control)}` : '';
      return live('caption', quote(caption) + selector, processName);
    });
  }
  const prefix = selectorPrefix(context);
  if (prefix === null) return [];
  return selectors
    .filter(({ source }) => source.startsWith(prefix) && source !== prefix)
    .map(({ source, description }) => live('selector', source.slice(prefix.length), description ?? ''));
}

function offerInOrder(text: string, { start, end, previous }: CompletionContext): Offer[] {
  if (previous || !/^\/\/\s*@[\w-]*$/.test(text.slice(start, end))) return [];
  return [live('option', IN_ORDER_COMMENT, 'Each block waits where it stands, and runs once')];
}

/** Whether a caption, a process name or a selector fits here, so that it is worth asking the desktop. */
export function wantsOpenNow(text: string, offset: number): boolean {
  const context = contextAt(text, offset);
  return (
    context.expected.includes('process') ||
    context.expected.includes('caption') ||
    selectorPrefix(context) !== null
  );
}

/** All that fits at the caret, what is open now first. The editor filters by what has been typed. */
export function complete(text: string, offset: number, options: CompletionOptions = {}): Completion[] {
  const context = contextAt(text, offset);
  const { start, end, inside } = context;
  const offers = [
    ...(inside === 'comment' ? offerInOrder(text, context) : []),
    ...(options.openNow ? offerOpenNow(context, options.openNow) : []),
    ...(inside === 'word' ? offerWords(context, options) : []),
  ];
  const byLabel = new Map(offers.map((offer) => [offer.label, { ...offer, start, end }]));
  return [...byLabel.values()];
}
