// The document windows of a multiple-document (MDI) program. The system lists them front to back, so a
// click in one changes the order, and their IDs only number them as they were opened.
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';

/** For each control, the document window that it is or lies in. `all` lists parents before their children. */
function documentsIn(all: WindowInfo[], area: WindowInfo): Map<Handle, WindowInfo> {
  const documents = new Map<Handle, WindowInfo>();
  for (const control of all) {
    const document = control.parent === area.handle ? control : documents.get(control.parent);
    if (document) documents.set(control.handle, document);
  }
  return documents;
}

function documentAreas(all: WindowInfo[]): WindowInfo[] {
  return all.filter(({ kind }) => kind === 'mdiclient');
}

/** The document window that a control is or lies in. `all` are the controls of its top-level window. */
export function documentOf(all: WindowInfo[], control: WindowInfo): WindowInfo | undefined {
  return documentAreas(all)
    .map((area) => documentsIn(all, area).get(control.handle))
    .findLast((document) => document !== undefined);
}

/** Numbers and unsaved marks change while a document stays the same. */
function lettersOf({ text }: WindowInfo): string {
  return text.replace(/\P{L}/gu, '').toLowerCase();
}

/** Not by the locale's rules, since a script must count the same on every machine. */
function compareDocuments(a: WindowInfo, b: WindowInfo): number {
  const [first, second] = [lettersOf(a), lettersOf(b)];
  if (first !== second) return first < second ? -1 : 1;
  return a.controlId - b.controlId || a.handle - b.handle;
}

/** The order in which an index counts `some` of a window's controls. Only those in documents change places. */
export function inCountingOrder(all: WindowInfo[], some: WindowInfo[]): WindowInfo[] {
  return documentAreas(all).reduce((ordered, area) => {
    const documents = documentsIn(all, area);
    const inside = ordered
      .flatMap((control) => {
        const document = documents.get(control.handle);
        return document ? [{ control, document }] : [];
      })
      .sort(
        (a, b) =>
          Number(!!a.control.element) - Number(!!b.control.element) ||
          compareDocuments(a.document, b.document),
      );
    let next = 0;
    return ordered.map((control) => (documents.has(control.handle) && inside[next++]?.control) || control);
  }, some);
}
