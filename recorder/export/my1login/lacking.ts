// The words that the vendor's client has nothing like.
import type { Statement } from '../../language/syntax';
import { selectorOf } from '../../language/walk';

const COMMANDS = ['DragTo', 'SetExpanded', 'SetValue', 'SelectPopup', 'ExpectChecked', 'ExpectValue'];

/** The first such word of a statement, itself or among its parameters. */
export function lackingWord(statement: Statement): string | undefined {
  if (COMMANDS.includes(statement.kind)) return statement.kind;
  if ('emptySpace' in statement && statement.emptySpace) return 'EmptySpace';
  if ('holding' in statement && statement.holding) return 'Holding';
  if (statement.kind === 'SelectItem' && statement.more) return 'SelectItem with several items';
  if (statement.kind === 'WaitProcess' && statement.instance) return 'Instance';
  const { part, picture, automationId, beside, inside } = selectorOf(statement) ?? {};
  if (picture !== undefined) return 'ControlPicture';
  if (automationId !== undefined) return 'ControlAutomationId';
  return part ?? (beside !== undefined ? 'Beside' : inside && 'Inside');
}
