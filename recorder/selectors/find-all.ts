// Pure: the page imports it too.

/** Offsets in UTF-16 code units, as `slice` takes them. `end` is not included. */
export interface TextRange {
  start?: number;
  end?: number;
}

/** What one group matched. For a group that took no part, `value` is undefined and both offsets are -1. */
export interface Capture {
  value: string | undefined;
  start: number;
  end: number;
}

/** The group that was asked for, with all the groups of the same match. */
export interface Found extends Capture {
  /** By number; 0 is the whole match. */
  groups: Capture[];
  named: Record<string, Capture>;
}

function capture(value: string | undefined, span: [number, number] | undefined): Capture {
  const [start, end] = span ?? [-1, -1];
  return { value, start, end };
}

function requireGroup(regex: RegExp, group: number | string): void {
  // An empty alternative always matches, and the match lists every group.
  const blank = new RegExp(`${regex.source}|`, regex.flags).exec('');
  const [count, names] = [blank?.length ?? 1, Object.keys(blank?.groups ?? {})];
  const exists =
    typeof group === 'string'
      ? names.includes(group)
      : Number.isInteger(group) && group >= 0 && group < count;
  if (exists) return;
  const known = [count === 1 ? '0' : `0 to ${count - 1}`, ...names].join(', ');
  throw new RangeError(`The pattern has no group ${String(group)}. Its groups: ${known}.`);
}

function* eachMatch(regex: RegExp, text: string, group: number | string): Generator<Found, void> {
  const from = regex.lastIndex;
  for (const match of text.matchAll(regex)) {
    // With the u flag, a search that starts inside a surrogate pair steps back to its first half.
    if (match.index < from) continue;
    const groups = Array.from(match, (value, index) => capture(value, match.indices?.[index]));
    const named = Object.fromEntries(
      Object.entries(match.groups ?? {}).map(([name, value]) => [
        name,
        capture(value, match.indices?.groups?.[name]),
      ]),
    );
    const wanted = typeof group === 'string' ? named[group] : groups[group];
    yield { ...(wanted ?? capture(undefined, undefined)), groups, named };
  }
}

/**
 * Every match of a regular expression, each searched for only when it is asked for. Look-behind, `^` and
 * `\b` see the text before the range; nothing sees past its end. With the `y` flag, each match must start
 * where the last one ended. A bad pattern, group or range throws at once.
 */
export function findAll(
  pattern: RegExp | string,
  text: string,
  group: number | string = 0,
  range: TextRange = {},
): Generator<Found, void> {
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp))
    throw new TypeError('The pattern must be a regular expression or a string.');
  if (typeof text !== 'string') throw new TypeError('The text must be a string.');
  if (typeof range !== 'object' || range === null || Array.isArray(range))
    throw new TypeError('The range must be an object with start, end or both.');
  const { start = 0, end = text.length } = range;
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > text.length)
    throw new RangeError(`${start} to ${end} is not a range in a text of length ${text.length}.`);
  const given = new RegExp(pattern);
  const regex = new RegExp(given, `${given.flags.replace(/[dg]/g, '')}dg`);
  requireGroup(regex, group);
  regex.lastIndex = start;
  return eachMatch(regex, text.slice(0, end), group);
}
