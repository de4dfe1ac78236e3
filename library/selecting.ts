// A script's selector, for a program.
import type { WindowInfo } from '../native-bridge/desktop/model';
import { parse } from '../recorder/language/parser';
import type { ControlSelector } from '../recorder/language/syntax';
import { meantControls } from '../recorder/selectors/match-control';
import { resolved } from '../recorder/selectors/script-matches';
import { messageOf } from '../recorder/message-of';
import { accessibleName } from '../recorder/snapshot/names';
import { ancestorsOf } from '../recorder/snapshot/parts';
import { requireType } from './arguments';
import { reader } from './desktop';

function selectorOf(text: string): ControlSelector<string> {
  requireType('selector', text, 'string');
  const { script, problems } = parse(`SelectControl ${text}`);
  const [statement, another] = script.statements;
  try {
    if (problems[0] || another || statement?.kind !== 'SelectControl')
      throw new Error(problems[0]?.message ?? 'More than a selector follows.');
    return resolved(statement.control);
  } catch (error) {
    throw new TypeError(`The selector cannot be used. ${messageOf(error)}`, { cause: error });
  }
}

/** Only what is on view has an accessible name, and a row may be scrolled away. */
function nameOf(controls: WindowInfo[], info: WindowInfo): string {
  return accessibleName(controls, info) ?? (info.element?.part ? info.text : '');
}

/** What `SelectControl` could mean in a top-level window, as far as it lies in `within`. */
export function select(within: number, text: string): { info: WindowInfo; name: string }[] {
  const [selector, source] = [selectorOf(text), reader()];
  const snapshot = source.readAround(within);
  if (!snapshot) return [];
  const found = meantControls(snapshot, selector, source);
  const { controls } = snapshot;
  return found
    .filter((info) => [info, ...ancestorsOf(controls, info)].some(({ parent }) => parent === within))
    .map((info) => ({ info, name: nameOf(controls, info) }));
}
