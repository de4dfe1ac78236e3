// Guesses which word was meant.

/** What other tools call the same thing. */
const SYNONYMS = new Map(
  Object.entries({
    click: 'LeftClick',
    sleep: 'Wait',
    run: 'StartProcess',
    send: 'SendKeys',
    winwait: 'WhenWindow',
    button: 'ControlButton',
    edit: 'ControlEdit',
    static: 'ControlStatic',
    combobox: 'ControlComboBox',
    listbox: 'ControlListBox',
    username: 'bmUsername',
    password: 'bmPassword',
    return: 'ENTER',
    escape: 'ESC',
    del: 'DELETE',
    control: 'CTRL',
    pgup: 'PAGEUP',
    pgdn: 'PAGEDOWN',
    true: 'On',
    false: 'Off',
  }),
);

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (beforeLast[j - 2] ?? Infinity) + 1 : Infinity;
      row.push(Math.min(changed, swapped, (last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

export function closestWord(written: string, candidates: readonly string[]): string | undefined {
  const lower = written.toLowerCase();
  const synonym = SYNONYMS.get(lower);
  if (synonym && candidates.includes(synonym)) return synonym;
  let closest: string | undefined;
  let allowed = Math.min(3, Math.floor(lower.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lower.length) > allowed) continue;
    const distance = editDistance(lower, candidate.toLowerCase());
    if (distance > allowed) continue;
    closest = candidate;
    allowed = distance - 1;
  }
  return closest;
}
