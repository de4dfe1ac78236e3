// The caption for `WhenWindow`: what stays of a title, and still tells a program's windows apart.
import { areaOf } from '../../native-bridge/geometry';
import type { TopLevelInfo } from '../../native-bridge/desktop/model';
import { escapePattern } from '../language/regex';
import { UNSEEN } from '../language/unseen';
import { fold } from '../snapshot/text';
import { bareProgramName, isProcessNamed, matchesCaption } from './match-text';
import { leadingText, withAnyNumbers, type IsPartOfName } from './text-patterns';
import { isNote, splitAtNotes } from './title-notes';

export type Titled = Pick<TopLevelInfo, 'text' | 'className' | 'processName' | 'owner' | 'resizable'>;

const LONGEST_CAPTION = 80;
const SEPARATOR = /(\s[-–—|]\s)/;
/** A file name, a path or an address. */
const FILE = /\.[a-z][a-z\d]{0,4}\W*$|[\\/]\S|@/i;
const NEW_DOCUMENT = new RegExp(
  '^\\P{L}*(?:untitled|unnamed|unsaved document|new |unbenannt|sans titre|sin título|senza (?:nome|titolo)|sem título|naamloos' +
    '|bez tytułu|безымянный|無題|无标题|未命名|제목 없음|(?:do[ck]umento?|book|mappe|classeur|libro)\\P{L}*$)',
  'iu',
);
const GAP = '\0';

/** Whether a script can mean this window. Delphi and VB6 put a zero-size owner of the same title behind a form. */
export function isRealWindow(window: TopLevelInfo): boolean {
  return window.visible && !window.cloaked && areaOf(window.rect) > 0;
}

/** `Notepad2-mod` and `Sage 50` as their file names would spell them. */
function squashed(text: string): string {
  return fold(text).replace(/[^\p{L}\d]/gu, '');
}

/** Digits stay where the program's file name has them too, or where only a name has that shape. */
function productDigits(processName: string): IsPartOfName {
  const program = squashed(bareProgramName(processName));
  return (before, digits, after) => {
    const wordBefore = /\p{L}+[ -]?$/u.exec(before)?.[0];
    const wordAfter = /^[ -]?\p{L}+/u.exec(after)?.[0];
    const inFileName =
      (wordBefore !== undefined && new RegExp(`${squashed(wordBefore)}${digits}(?!\\d)`).test(program)) ||
      (wordAfter !== undefined && program.startsWith(digits + squashed(wordAfter)));
    // 7-Zip, 1Password and Paint 3D; Mp3tag and Notepad2-mod.
    const leads = /(?:^|\s)$/.test(before) && /^\d-?[A-Z][a-z]{2}|^[23]D\b/.test(digits + after);
    const isInside = /\b[A-Z][a-z]+$/.test(before) && /^\d-?[a-z]{3}/.test(digits + after);
    return inFileName || leads || isInside;
  };
}

/** The runs of a text that stay, as one expression. Empty when nothing stays. */
function stablePattern(marked: string, processName: string): string {
  return marked
    .split(GAP)
    .map((run) => run.replace(/^[\s\-–—|]+|[\s\-–—|:]+$/g, ''))
    .map((run) => leadingText(run, LONGEST_CAPTION))
    .filter((run) => /[\p{L}\p{S}]/u.test(run))
    .map((run) => withAnyNumbers(run, productDigits(processName)))
    .join('.*');
}

/** The parts of a title and the dashes between them in turn, with a gap for whatever comes and goes. */
function markedPieces({ text, className, processName }: Titled, isMain: boolean): string[] {
  // A click in a console starts a selection, and its title says so.
  const title = className === 'ConsoleWindowClass' ? text.replace(/^(?:Select|Mark) /, '') : text;
  const pieces = splitAtNotes(title)
    .map((piece, index) => (index % 2 === 1 ? GAP : piece.replace(UNSEEN, GAP)))
    .join('')
    .split(SEPARATOR);
  return pieces.map((piece, index) => {
    const bare = piece.replaceAll(GAP, '');
    // A console is called by the path of its program, and the folder differs between machines.
    if (/[\\/]/.test(bare) && isProcessNamed(processName, bare)) return piece.replace(/^.*[\\/]/, GAP);
    if (pieces.length === 1) return piece;
    const isProgram = fold(bare) === bareProgramName(processName);
    const isDocument = !isProgram && (FILE.test(bare) || NEW_DOCUMENT.test(bare));
    return isDocument || (isMain && index > 0 && isNote(bare)) ? GAP : piece;
  });
}

/** The whole title, which still matches once its notes are gone. */
function withOptionalNotes(title: string): string {
  const pieces = splitAtNotes(title).map((piece, index) =>
    index % 2 === 0 ? escapePattern(piece) : `(${withAnyNumbers(piece)})?`,
  );
  return `^${pieces.join('')}$`;
}

/** From the most lasting to the most exact. */
function captionsToTry(window: Titled): string[] {
  const { text: title, processName, owner, resizable } = window;
  if (title.trim() === '') return ['^\\s*$'];
  const isMain = owner === 0 && resizable;
  const pieces = markedPieces(window, isMain);
  const stable = stablePattern(pieces.join(''), processName);
  const captions: string[] = [];

  // A main window is called "document - program", and a document can be called anything.
  const name = squashed(bareProgramName(processName));
  if (pieces.length > 1 && isMain && name !== '') {
    const part = pieces.findLast((piece) => squashed(piece).includes(name)) ?? '';
    const program = stablePattern(part, processName);
    if (program) captions.push(program, `${escapePattern(pieces.at(-2)?.trimStart() ?? '')}${program}`);
  }
  if (stable) captions.push(stable, `^${stable}$`, `${stable}$`, `^${stable}`, `[-–—|] ${stable}`);
  const start = leadingText(title, LONGEST_CAPTION * 4);
  if (stable && start === title) captions.push(withOptionalNotes(title));
  const whole = start === title ? `^${escapePattern(title)}$` : escapePattern(start);
  return [...captions, whole, '.'].filter((caption) => caption !== '' && matchesCaption(title, caption));
}

/** `isDistinct` is false when no caption can tell the window from those with the other titles. */
export function captionFor(window: Titled, otherTitles: string[]): { caption: string; isDistinct: boolean } {
  const captions = captionsToTry(window);
  const rivals = otherTitles.filter((title) => fold(title) !== fold(window.text));
  const distinct = captions.find((caption) => !rivals.some((title) => matchesCaption(title, caption)));
  return {
    caption: distinct ?? captions[0] ?? '',
    isDistinct: distinct !== undefined && rivals.length === otherTitles.length,
  };
}
