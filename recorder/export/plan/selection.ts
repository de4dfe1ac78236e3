// A `SelectControl`, folded into its action or kept in a variable, and the actions that follow it.
import type { ControlKind } from '../../../native-bridge/desktop/model';
import { ATTRIBUTE_INFO } from '../../language/attributes';
import { needsElement } from '../../language/element-mark';
import { printHeader } from '../../language/print';
import { MIDDLE, type Statement, type StatementOf } from '../../language/syntax';
import { attributesIn } from '../../language/walk';
import { Unsupported } from '../generator';
import { actionLines, isInput, isRead, usesOfSelection } from './actions';
import type { Programs } from './programs';
import { queryOf } from './queries';
import type { Session } from './session';
import type { Control } from './steps';

/** A little more than Windows allows between the halves of a double click, unless that was changed. */
const CLICKS_APART = 600;
const NEAR = 4;

// prettier-ignore
const VARIABLE_NAMES: Partial<Record<ControlKind, string>> = {
  button: 'button', edit: 'box', combo: 'combo', label: 'label', list: 'items', listview: 'rows', tree: 'tree', tab: 'tabs',
};

function typesSecret(statement: Statement): boolean {
  const attributes = statement.kind === 'SendKeys' ? attributesIn([statement]) : [];
  return attributes.some(({ name }) => ATTRIBUTE_INFO[name].secret);
}

/** Whether the second click could make a double click of the first. */
function isSameSpot(first: Statement, second: Statement): boolean {
  if (!('at' in first && 'at' in second) || first.inControl !== second.inControl) return false;
  const isNear = (axis: 'x' | 'y'): boolean =>
    first.at[axis] === second.at[axis] || Math.abs(Number(first.at[axis]) - Number(second.at[axis])) <= NEAR;
  const button = ({ kind }: Statement): string => kind.replace('Double', 'Left');
  return button(first) === button(second) && isNear('x') && isNear('y');
}

/**
 * The first keys after a selection are for it. So it is made again if a block has come between, and a row
 * is clicked, since a list gives its keys to the chosen one.
 */
export function withKeysAimed(statements: Statement[]): Statement[] {
  let waiting: StatementOf<'SelectControl'> | undefined;
  let isLeft = false;
  return statements.flatMap((statement): Statement[] => {
    const { kind, span } = statement;
    const control = kind === 'SendKeys' ? waiting?.control : undefined;
    const before: Statement[] = control && isLeft ? [{ ...waiting, kind: 'SelectControl', control }] : [];
    if (/Item|Cell/.test(control?.part ?? ''))
      before.push({ kind: 'LeftClick', at: MIDDLE, inControl: false, span });
    if (statement.kind === 'SelectControl') [waiting, isLeft] = [statement, false];
    else if (kind === 'SendKeys' || kind === 'UnSelect' || 'at' in statement) waiting = undefined;
    isLeft ||= 'body' in statement;
    return [...before, statement];
  });
}

/** One for each pair of braces. */
export class Selection {
  statement?: StatementOf<'SelectControl'>;
  /** Absent if the runner cannot find it. */
  private control?: Control;
  /** Its variable, when the search may have failed without ending the export. */
  private unsure?: string;
  private hasHadInput = false;

  constructor(
    private readonly session: Session,
    private readonly programs: Programs,
  ) {}

  clear(): string[] {
    this.statement = this.control = this.unsure = undefined;
    this.hasHadInput = false;
    return [];
  }

  /** Gives no line when the next statement will hold the search. */
  select(statement: StatementOf<'SelectControl'>, following: Statement[]): string[] {
    const { session } = this;
    this.clear();
    this.statement = statement;
    this.programs.requireTarget();
    // The search of a whole export raises the program by itself.
    const raised = session.context.snippet && !this.programs.isRaised ? this.programs.raise() : [];
    this.programs.isRaised = true;
    const uses = following.reduce((sum, each) => sum + usesOfSelection(each), 0);
    const takesKeys = following.find(isInput)?.kind === 'SendKeys';
    const isOnlyRead = !takesKeys && following.every((each) => isRead(each) || usesOfSelection(each) === 0);
    const query = queryOf(statement.control, session.values, needsElement(statement));
    const control = session.find({ ...query, isOnlyRead, seen: session.context.snippet?.seen });
    const guardsKeys = session.isTolerant && (takesKeys || following.some(typesSecret));
    if (uses === 1 && following[0] && usesOfSelection(following[0]) === 1 && !takesKeys && !guardsKeys) {
      this.control = control;
      return raised;
    }
    const stem = query.part ? 'part' : (VARIABLE_NAMES[query.kind] ?? 'control');
    const variable = uses > 0 || guardsKeys ? session.uniqueName(stem) : undefined;
    const lines = session.attempt(
      session.write('select', { control, variable, isDeclared: session.isTolerant }),
    );
    this.control = variable ? { ...control, code: session.writer.variable(variable) } : control;
    if (!variable || !session.isTolerant) return [...raised, ...lines];
    this.unsure = variable;
    return [...session.write('declare', { variable, holds: control.query }), ...lines];
  }

  act(statement: Statement): string[] {
    const { session, programs, control, unsure } = this;
    programs.requireTarget();
    const isFirstKeys = statement.kind === 'SendKeys' && !this.hasHadInput;
    const needsControl = usesOfSelection(statement) > 0 || typesSecret(statement) || isFirstKeys;
    this.hasHadInput ||= isInput(statement);
    if (this.statement && !control && needsControl) throw new Unsupported('Its control was not exported.');
    if (isInput(statement)) programs.isUntouched = false;
    const selected = this.chosenRow(statement) ?? control;
    const body = [
      // Keys and clicks never raise the program themselves, as that could move its focus.
      ...(programs.isRaised ? [] : programs.raise()),
      ...this.pauseBefore(statement),
      ...actionLines(statement, session, selected),
    ];
    if (!unsure || !control || !needsControl) return session.attempt(body);
    const otherwise = session.write('fail', { text: ['Its control was not found.'] });
    return session.attempt(
      session.write('when', { variable: unsure, holds: control.query, body, otherwise }),
    );
  }

  /** The first click after `SelectItem` goes to the chosen row, and not to the middle of the list. */
  private chosenRow(click: Statement): Control | undefined {
    const [choice, list] = [this.session.lastInput?.statement, this.control?.query];
    const isMiddle = 'at' in click && typeof click.at.x !== 'number' && typeof click.at.y !== 'number';
    if (choice?.kind !== 'SelectItem' || !isMiddle || !list || !/^(?:list|tree)/.test(list.kind)) return;
    if (this.session.lastInput?.on !== this.selector) return;
    const row = queryOf({ part: 'ControlItem', pattern: { text: choice.item } }, this.session.values);
    return this.session.find({ ...row, inside: list, isOnlyRead: false });
  }

  /** In a sequence, two clicks at one place must not become a double click. */
  private pauseBefore(statement: Statement): string[] {
    if (!isInput(statement)) return [];
    const [last, on] = [this.session.lastInput, usesOfSelection(statement) > 0 ? this.selector : ''];
    this.session.lastInput = { statement, on };
    const isButton = on !== '' && this.control?.query.kind === 'button';
    const isRepeat = this.session.script.inOrder && last?.on === on && isSameSpot(last.statement, statement);
    return isRepeat && !isButton ? this.session.write('pause', { milliseconds: CLICKS_APART }) : [];
  }

  private get selector(): string {
    return this.statement ? printHeader(this.statement) : '';
  }
}
