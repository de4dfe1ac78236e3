import type { Bookmark } from '../../contract/run';
import { analyse } from '../../language/checker';
import { allStatements, literalText } from '../../language/walk';

/** The programs that a script starts or waits for. One that it takes from a bookmark may be any of theirs. */
export function programsIn(text: string, bookmarks: Bookmark[]): string[] {
  return allStatements(analyse(text, {}).script.statements).flatMap((statement) => {
    if (statement.kind === 'WaitProcess') return literalText(statement.name) ?? [];
    if (statement.kind !== 'StartProcess') return [];
    return literalText([statement.exe]) ?? bookmarks.flatMap(({ appPath }) => appPath ?? []);
  });
}
