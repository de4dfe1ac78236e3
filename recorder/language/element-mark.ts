// A selector reads the same for a child window and for an accessible element, so a comment says which it was made for.
import type { Comment, Statement } from './syntax';

const MARK = '@element';

/** The trailing comment of a `SelectControl` or `WhenWindow` whose control has no window of its own. */
export function elementComment(description?: string | null): Comment {
  return { text: description ? `// ${MARK} ${description}` : `// ${MARK}` };
}

/** Only exports ask: playback looks for a window, then for an element, whatever the comment says. */
export function needsElement(statement: Statement): boolean {
  const hasControl = 'control' in statement && statement.control !== undefined;
  return hasControl && /^\/\/\s*@element(?:\s|$)/i.test(statement.trailingComment?.text ?? '');
}
