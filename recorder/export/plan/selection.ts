// What becomes of a `SelectControl`, which depends on the statements after it.
import type { ControlKind } from '../../../native-bridge/desktop/model';
import { MIDDLE, type ControlSelector, type Statement, type StatementOf } from '../../language/syntax';
import { attributesIn } from '../../language/walk';
import { ATTRIBUTE_INFO } from '../../language/attributes';
import { isInput, isRead, usesOfSelection } from './actions';
import type { Query } from './steps';

/** A little more than Windows allows between the two halves of a double click, unless that is changed. */
export const CLICKS_APART = 600;
const NEAR = 4;

// prettier-ignore
const VARIABLE_NAMES: Partial<Record<ControlKind, string>> = {
  button: 'button', edit: 'box', combo: 'combo', label: 'label', list: 'items', listview: 'rows', tree: 'tree', tab: 'tabs',
};

export function variableStem({ part, kind }: Query): string {
  return part ? 'part' : (VARIABLE_NAMES[kind] ?? 'control');
}

/** The statements for which the selection made at `at` holds. */
export function spanOfSelection(statements: Statement[], at: number): Statement[] {
  let end = at + 1;
  while (end < statements.length && !/^(?:SelectControl|UnSelect)$/.test(statements[end]?.kind ?? '')) end++;
  return statements.slice(at + 1, end);
}

export function typesSecret(statement: Statement): boolean {
  return (
    statement.kind === 'SendKeys' && attributesIn([statement]).some(({ name }) => ATTRIBUTE_INFO[name].secret)
  );
}

export function useOfSelection(span: Statement[]): { uses: number; isOnlyRead: boolean; canFold: boolean } {
  const uses = span.reduce((sum, statement) => sum + usesOfSelection(statement), 0);
  const works = (each: Statement): boolean => !isRead(each) && usesOfSelection(each) > 0;
  return {
    uses,
    isOnlyRead: !span.some(works) && span.find(isInput)?.kind !== 'SendKeys',
    canFold: uses === 1 && span[0] !== undefined && usesOfSelection(span[0]) === 1,
  };
}

/** The first click after `SelectItem` goes to the chosen row, so that row is selected for it. */
export function chosenRow(list: ControlSelector, choice: StatementOf<'SelectItem'>): ControlSelector {
  return { part: 'ControlItem', pattern: { text: choice.item }, inside: list };
}

/** Whether the second click could make a double click of the first. */
export function isSameSpot(first: Statement, second: Statement): boolean {
  if (!('at' in first && 'at' in second) || first.inControl !== second.inControl) return false;
  const isNear = (a: number | string, b: number | string): boolean =>
    a === b || Math.abs(Number(a) - Number(b)) <= NEAR;
  const button = ({ kind }: Statement): string => kind.replace('Double', 'Left');
  return (
    button(first) === button(second) && isNear(first.at.x, second.at.x) && isNear(first.at.y, second.at.y)
  );
}

/** A list gives its keys to the chosen row, so a selected row is clicked before its first keys. */
export function withRowsChosen(statements: Statement[]): Statement[] {
  let isUnchosen = false;
  return statements.flatMap((statement): Statement[] => {
    const needsClick = isUnchosen && statement.kind === 'SendKeys';
    if (statement.kind === 'SelectControl') isUnchosen = /Item|Cell/.test(statement.control.part ?? '');
    else if (needsClick || 'at' in statement || statement.kind === 'UnSelect') isUnchosen = false;
    const click: Statement = { kind: 'LeftClick', at: MIDDLE, inControl: false, span: statement.span };
    return needsClick ? [click, statement] : [statement];
  });
}
