import type { Bookmark, BookmarkField } from './run';
import { ATTRIBUTE_INFO, type AttributeInfo } from '../language/attributes';

export interface FieldInfo extends AttributeInfo {
  field: BookmarkField;
  /** The script's word for it. */
  attribute: string;
}

/** Everything a bookmark holds. `bmNewPassword` is made by a run, never kept. */
export const FIELDS: FieldInfo[] = Object.entries(ATTRIBUTE_INFO).flatMap(([attribute, info]) =>
  info.field === 'newPassword' ? [] : [{ ...info, attribute }],
);

export const FIELD_INFO = Object.fromEntries(FIELDS.map((info) => [info.field, info])) as Record<
  BookmarkField,
  FieldInfo
>;

/** Names a bookmark for a person, by nothing secret. `index` counts from 0. */
export function bookmarkName({ title, username }: Bookmark, index: number): string {
  if (title && username) return `${title} (${username})`;
  return title || username || `Bookmark ${index + 1}`;
}

export function withoutSecrets(bookmark: Bookmark): Bookmark {
  const open = FIELDS.filter(({ field, secret }) => !secret && bookmark[field] !== undefined);
  return Object.fromEntries(open.map(({ field }) => [field, bookmark[field]]));
}
