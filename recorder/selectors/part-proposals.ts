// The ways to name a part, the most lasting first.
import type { WindowInfo } from '../../native-bridge/desktop/model';
import { escapePattern } from '../language/regex';
import type { ControlSelector, Pattern } from '../language/syntax';
import { UNSEEN } from '../language/unseen';
import { partOf, pathOfPart } from '../snapshot/parts';
import type { Basis } from './candidate';
import { wordOfPart } from './class-words';
import { briefTip } from './match-part';
import { leadingText, withAnyNumbers } from './text-patterns';

type Selector = ControlSelector<string>;
export type PartProposal = [Basis, Selector];

const LONGEST_TEXT = 200;
const MOST_COLUMNS = 6;
/** As in `Inbox (3)`. */
const COUNT = /\(\d+\)$/;

/** Only an expression can spell out a tab or a line break. */
function patternsFor(text: string): Pattern<string>[] {
  if (text.trim() === '') return [];
  if ([...text].length > LONGEST_TEXT)
    return [{ mode: 'Regex', text: `^${escapePattern(leadingText(text, LONGEST_TEXT))}` }];
  const whole: Pattern<string> =
    text.search(UNSEEN) < 0 ? { text } : { mode: 'Regex', text: `^${escapePattern(text)}$` };
  const count = COUNT.exec(text);
  if (!count) return [whole];
  return [
    { mode: 'Regex', text: `^${escapePattern(text.slice(0, count.index))}${withAnyNumbers(count[0])}$` },
    whole,
  ];
}

function byText(text: string, more: Selector = {}): PartProposal[] {
  return patternsFor(text).map((pattern) => [pattern.mode ? 'regex' : 'text', { pattern, ...more }]);
}

/** Without what follows `Inside`. */
export function partProposals(control: WindowInfo): PartProposal[] {
  const facts = partOf(control);
  if (!facts) return [];
  const { type, place, label = '', commandId, cells = [], ancestors = [] } = facts;
  const byPlace: PartProposal = ['index', { index: place }];
  const ways = (): PartProposal[] => {
    if (type === 'arrow') return [['class', {}]];
    if (type === 'cell') return [...byText(label), byPlace];
    // What a status bar says is what changes.
    if (type === 'pane') return [byPlace, ...byText(control.text)];
    // A tooltip there often reports a figure.
    if (type === 'trayIcon' && /\d/.test(briefTip(label)))
      return [
        ['regex', { pattern: { mode: 'Regex', text: `^${withAnyNumbers(briefTip(label))}$` } }],
        ...byText(briefTip(label)),
      ];
    if (type !== 'item') {
      const byId: PartProposal[] = commandId ? [['id', { id: commandId }]] : [];
      const names = new Set([control.text === label ? '' : control.text, briefTip(label)]);
      return [...[...names].flatMap((name) => byText(name)), ...byId, byPlace];
    }
    const columns = cells.filter(({ column, text }) => column !== '' && text !== control.text);
    return [
      ...byText(control.text && pathOfPart(control)),
      ...(ancestors.length > 0 ? byText(control.text) : []),
      ...columns.slice(0, MOST_COLUMNS).flatMap(({ column, text }) => byText(text, { inColumn: column })),
      byPlace,
    ];
  };
  return ways().map(([basis, more]) => [basis, { part: wordOfPart(facts), ...more }]);
}
