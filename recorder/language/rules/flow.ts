// Commands that cannot work where they stand.
import { IN_ORDER_COMMENT, isInOrderComment } from '../print';
import type { Problem } from '../problem';
import type { Statement } from '../syntax';
import { isBlock } from '../walk';
import { error, warning, wordOf, type Subject } from './rule';

// prettier-ignore
const NEEDS_SELECTION = new Set<Statement['kind']>([
  'SendText', 'SelectItem', 'SetChecked', 'SetExpanded', 'SetValue', 'ExpectChecked', 'ExpectValue', 'DragTo',
]);

// prettier-ignore
const NEEDS_TARGET = new Set<Statement['kind']>([
  'WhenWindow', 'WhenVaultLaunch', 'BringToForeground', 'SelectControl', 'SendKeys', 'LeftClick', 'RightClick',
  'DoubleClick', 'MiddleClick', 'Drag', 'Scroll', 'SelectMenu', 'SelectPopup', 'Expect', ...NEEDS_SELECTION,
]);

function namesProcess({ kind }: Statement): boolean {
  return kind === 'StartProcess' || kind === 'WaitProcess';
}

export function* missingTarget({ all }: Subject): Iterable<Problem> {
  const first = all.find((statement) => namesProcess(statement) || NEEDS_TARGET.has(statement.kind));
  if (!first || namesProcess(first)) return;
  const remedy = 'Put WaitProcess "program.exe" or StartProcess before it.';
  if (!('body' in first)) {
    yield warning(
      'no-target',
      wordOf(first),
      `${first.kind} has no target program here, and will fail.`,
      remedy,
    );
  } else if (!all.some(namesProcess)) {
    yield warning(
      'no-target',
      wordOf(first),
      "The script names no process, so any program's window may match.",
      remedy,
    );
  }
}

export function* launchWithoutStart({ all }: Subject): Iterable<Problem> {
  const launch = all.find(({ kind }) => kind === 'WhenVaultLaunch');
  if (!launch || !all.some(namesProcess) || all.some(({ kind }) => kind === 'StartProcess')) return;
  const message = 'This block never runs, as the script starts no program.';
  yield warning('never-launched', wordOf(launch), message, 'Add StartProcess, or use WhenWindow.');
}

/** The word of a statement that needs a selected control, if one does. */
function selectingWord(statement: Statement): string | false {
  if ('emptySpace' in statement && statement.emptySpace) return 'EmptySpace';
  if ('inControl' in statement) return statement.inControl && 'InControl';
  return NEEDS_SELECTION.has(statement.kind) && statement.kind;
}

export function* missingSelection({ bodies }: Subject): Iterable<Problem> {
  for (const body of bodies) {
    let selected = false;
    for (const statement of body) {
      if (statement.kind === 'SelectControl') selected = true;
      else if (statement.kind === 'UnSelect') selected = false;
      else if (!selected && selectingWord(statement)) {
        const message = `${selectingWord(statement)} needs a selected control.`;
        const remedy = 'Put SelectControl before it. Each block starts with nothing selected.';
        yield warning('nothing-selected', wordOf(statement), message, remedy);
      }
    }
  }
}

export function* unreachable({ bodies }: Subject): Iterable<Problem> {
  for (const body of bodies) {
    const next = body.find((_, index) => index > 0 && body[index - 1]?.kind === 'Exit');
    if (next)
      yield warning('unreachable', wordOf(next), 'Nothing after Exit runs.', 'Move or remove the Exit.');
  }
}

export function* closedWithoutWindow({ script, all }: Subject): Iterable<Problem> {
  const launchBodies = all.filter(isBlock).flatMap(({ kind, body }) => (kind === 'WhenWindow' ? [] : body));
  for (const statement of [...script.statements, ...launchBodies]) {
    if (statement.kind !== 'ExpectClosed') continue;
    const remedy = 'Move it into the WhenWindow block of the window that should close.';
    yield error('no-window', wordOf(statement), 'ExpectClosed has no window here.', remedy);
  }
}

export function* misplacedInOrder({ script, tokens }: Subject): Iterable<Problem> {
  const comment =
    !script.inOrder && tokens.find(({ type, text }) => type === 'comment' && isInOrderComment(text));
  if (!comment) return;
  const edits = [
    { start: 0, end: 0, text: `${IN_ORDER_COMMENT}\n` },
    { start: comment.start, end: comment.end, text: '' },
  ];
  const message = `${IN_ORDER_COMMENT} has no effect after the first command.`;
  yield warning('misplaced-in-order', { span: comment }, message, 'Move it to the top.', {
    title: 'Move it to the top',
    edits,
  });
}

export function* unknownParameters({ all }: Subject): Iterable<Problem> {
  for (const statement of all) {
    if (statement.kind !== 'InteractiveSelectBookmark' || statement.parameters === '') continue;
    const message = 'Casement does not know the parameters of InteractiveSelectBookmark, and ignores them.';
    yield warning(
      'unknown-parameters',
      statement,
      message,
      "Remove them, unless the script is for the vendor's client.",
    );
  }
}

export function* endlessSequence({ script, all }: Subject): Iterable<Problem> {
  const block = all.find(
    (statement) => statement.kind === 'WhenWindow' && statement.frequency === 'EveryTime',
  );
  if (!script.inOrder || !block || all.some(({ kind }) => kind === 'Exit')) return;
  const message = 'This EveryTime block keeps the run going after the last step, until the program exits.';
  yield warning('never-ends', wordOf(block), message, 'Put Exit after the last step.');
}
