// The text of a bookmarks file. Changes are spliced into the text, so all else in it stays as it was written.
// The package's main entry is UMD, which cannot be bundled.
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser/lib/esm/main.js';
import { bookmarkSchema, type Bookmark, type BookmarkField } from '../contract/run';
import { FIELDS } from '../contract/bookmark-fields';
import { unicodeEscape } from '../language/unseen';

/** Its message never quotes the file, any part of which may be a secret. */
export class BookmarksError extends Error {}

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'something stands outside straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the first value; put all bookmarks in one [ ]',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidUnicode: 'a backslash must be written twice',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidCharacter: 'a tab or other control character stands inside quotes',
};

const EXAMPLE = '[{ "title": "...", "username": "...", "password": "..." }]';

class Source {
  constructor(
    private readonly name: string,
    readonly text: string,
  ) {}

  error(offset: number, message: string): BookmarksError {
    const lines = this.text.slice(0, offset).split('\n');
    return new BookmarksError(`${this.name}:${lines.length}:${(lines.at(-1) ?? '').length + 1}: ${message}`);
  }

  entries(): Node[] {
    if (this.text.trim() === '') throw this.error(0, `The bookmarks file is empty. Write ${EXAMPLE}.`);
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(this.text, errors, { allowTrailingComma: true });
    } catch {
      throw this.error(0, 'The bookmarks file is nested too deeply.');
    }
    const [first] = errors;
    if (first) {
      const fault = SYNTAX_FAULTS[printParseErrorCode(first.error)] ?? 'a number is malformed';
      throw this.error(first.offset, `The bookmarks file is not valid JSON: ${fault}.`);
    }
    if (root?.type !== 'array') {
      throw this.error(root?.offset ?? 0, `The bookmarks file must hold a JSON array: ${EXAMPLE}.`);
    }
    const entries = root.children ?? [];
    const stray = entries.find((entry) => entry.type !== 'object');
    if (stray)
      throw this.error(stray.offset, `Bookmark ${entries.indexOf(stray) + 1} must be an object in { }.`);
    return entries;
  }

  value(entry: Node, field: BookmarkField, number: number): string | undefined {
    const [node, repeat] = valueNodes(entry, field);
    if (!node) return undefined;
    const subject = `"${field}" of bookmark ${number}`;
    if (repeat) throw this.error(repeat.offset, `${subject} is given twice. Keep one.`);
    if (node.type === 'null') return undefined;
    // As written: a long staff number would lose digits on its way through a float.
    if (node.type === 'number') return this.text.slice(node.offset, node.offset + node.length);
    if (node.type !== 'string') throw this.error(node.offset, `${subject} must be text in double quotes.`);

    const value = String(node.value);
    if (!bookmarkSchema.shape[field].safeParse(value).success) {
      throw this.error(node.offset, `${subject} is too long.`);
    }
    // "C:\tools\new.exe" and "CORP\tom" are valid JSON, with a tab and a line break in them.
    if ((field === 'appPath' || field === 'username') && /\p{Cc}/u.test(value)) {
      throw this.error(node.offset, `${subject} holds a control character. Write each backslash twice.`);
    }
    return value;
  }
}

/** Names match in any case, and as `app_path` too. */
function valueNodes(entry: Node, field: BookmarkField): Node[] {
  return (entry.children ?? []).flatMap(({ children: [key, value] = [] }) => {
    const name = String(key?.value).replace(/[\s_-]/g, '');
    return value && name.toLowerCase() === field.toLowerCase() ? [value] : [];
  });
}

/** `name` is the file's, for errors. */
export function parseBookmarks(name: string, text: string): Bookmark[] {
  const source = new Source(name, text);
  return source.entries().map((entry, index) => {
    const bookmark: Bookmark = {};
    for (const { field } of FIELDS) {
      const value = source.value(entry, field, index + 1);
      if (value !== undefined) bookmark[field] = value;
    }
    return bookmark;
  });
}

/** ASCII only, so that it fits whatever encoding the file has. */
function toJson(value: string): string {
  return JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
}

function setField(text: string, entry: Node, field: BookmarkField, value: string): string {
  const splice = (start: number, length: number, inserted: string): string =>
    text.slice(0, start) + inserted + text.slice(start + length);

  const [present] = valueNodes(entry, field);
  if (present) return splice(present.offset, present.length, toJson(value));

  const property = `"${field}": ${toJson(value)}`;
  const last = entry.children?.at(-1);
  if (!last) return splice(entry.offset + 1, 0, property);
  const before = text.slice(entry.offset, last.offset);
  const spacing = before.slice(Math.max(before.trimEnd().length, before.lastIndexOf('\n')));
  return splice(last.offset + last.length, 0, `,${spacing}${property}`);
}

/** The text with some fields of one bookmark changed. */
export function changeBookmark(name: string, text: string, index: number, changes: Bookmark): string {
  return FIELDS.reduce((changed, { field }) => {
    const value = changes[field];
    if (value === undefined) return changed;
    const entry = new Source(name, changed).entries()[index];
    if (!entry) throw new BookmarksError(`${name} has no bookmark ${index + 1}.`);
    return setField(changed, entry, field, value);
  }, text);
}

/** A drive or a server, and then one backslash before a letter that makes it a control character. */
const PATH_WITH_ESCAPE = /(?:\b[A-Za-z]:|(?<=["\s])\\\\[\w.-]+)(?:\\\\[^\\":]+)*\\[bfnrt]/g;

/** For paths such as "C:\new", which is valid JSON. It cannot be an error: "Plan A:\nwait" is meant as it is. */
export function pathWarnings(name: string, text: string): string[] {
  const source = new Source(name, text);
  const advice =
    'warning: This looks like a path, but its backslash makes a line break or a tab. In a path, write each backslash twice.';
  return [...text.matchAll(PATH_WITH_ESCAPE)].map(({ index }) => source.error(index, advice).message);
}
