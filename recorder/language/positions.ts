// How much of a script depends on where things are.
import type { ControlSelector, Position, Statement } from './syntax';
import { isBlock } from './walk';

// prettier-ignore
const ACTS = new Set<Statement['kind']>([
  'SendKeys', 'SendText', 'LeftClick', 'RightClick', 'DoubleClick', 'MiddleClick', 'Drag', 'DragTo', 'Scroll',
  'SelectItem', 'SetChecked', 'SetExpanded', 'SetValue', 'SelectMenu', 'SelectPopup',
]);

export interface PositionCount {
  /** The statements that act on a program. Selecting, waiting and expecting are none. */
  steps: number;
  /** The clicks and drags whose numbers count from a window or a control, and not from a picture. In script order. */
  bare: Statement[];
}

function isBare(statement: Statement, selected: ControlSelector | null): boolean {
  if (!('inControl' in statement)) return false;
  if (statement.inControl && selected?.picture !== undefined) return false;
  const places: Position[] = statement.kind === 'Drag' ? [statement.from, statement.to] : [statement.at];
  return places.some(({ x, y }) => typeof x === 'number' || typeof y === 'number');
}

export function countPositions(statements: Statement[]): PositionCount {
  const count: PositionCount = { steps: 0, bare: [] };
  const visit = (body: Statement[]): void => {
    let selected: ControlSelector | null = null;
    for (const statement of body) {
      if (isBlock(statement)) visit(statement.body);
      else if (statement.kind === 'SelectControl') selected = statement.control;
      else if (statement.kind === 'UnSelect') selected = null;
      if (ACTS.has(statement.kind)) count.steps++;
      if (isBare(statement, selected)) count.bare.push(statement);
    }
  };
  visit(statements);
  return count;
}
