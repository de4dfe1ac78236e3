// The commands that send input or read a control, as steps.
import type { Chord } from '../../../native-bridge/desktop/keys';
import { MIDDLE, type Position, type Statement, type StatementOf, type Text } from '../../language/syntax';
import { Unsupported } from '../generator';
import { queryOf } from './queries';
import type { Control, Place, Query, Steps } from './steps';
import type { Values } from './values';

export type Write = <Kind extends keyof Steps>(kind: Kind, step: Steps[Kind]) => string[];

export interface Stage {
  values: Values;
  write: Write;
  find(query: Query): Control;
  selected?: Control;
}

const BUTTONS = {
  LeftClick: 'left',
  DoubleClick: 'left',
  RightClick: 'right',
  MiddleClick: 'middle',
} as const;
const READS = ['Expect', 'ExpectChecked', 'ExpectValue'];
const WORKS = ['SendText', 'SelectItem', 'SetChecked', 'SetExpanded', 'SetValue', 'DragTo', 'Scroll'];

export function isRead({ kind }: Statement): boolean {
  return READS.includes(kind);
}

export function isInput({ kind }: Statement): boolean {
  return kind in BUTTONS || [...WORKS, 'Drag', 'SendKeys', 'SelectMenu', 'SelectPopup'].includes(kind);
}

function hasMiddle({ x, y }: Position): boolean {
  return typeof x !== 'number' || typeof y !== 'number';
}

/** How often its step names the selected control. */
export function usesOfSelection(statement: Statement): number {
  if (!('inControl' in statement)) return isRead(statement) || WORKS.includes(statement.kind) ? 1 : 0;
  const positions = statement.kind === 'Drag' ? [statement.from, statement.to] : [statement.at];
  return positions.filter((position) => statement.inControl || hasMiddle(position)).length;
}

function required({ selected }: Stage): Control {
  if (!selected) throw new Unsupported('No control is selected.', 'Put a SelectControl before it.');
  return selected;
}

function placeOf(at: Position, inControl: boolean, stage: Stage): Place {
  const control = inControl ? required(stage) : hasMiddle(at) ? stage.selected : undefined;
  const [x = null, y = null] = [at.x, at.y].map((each) => (typeof each === 'number' ? each : null));
  return { control, x, y, fromWindow: !!control && !inControl && (x ?? y) !== null };
}

function keyLines({ items }: StatementOf<'SendKeys'>, { values, write }: Stage): string[] {
  const runs: { text: Text; chords: Chord[] }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    const isNew = !last || (item.kind !== 'key' && last.chords.length > 0);
    const run = isNew ? { text: [], chords: [] } : last;
    if (isNew) runs.push(run);
    if (item.kind === 'key') run.chords.push(item);
    else run.text.push(item);
  }
  return runs.flatMap(({ text, chords }) => {
    const value = values.text(text);
    return [
      ...(value.length > 0 ? write('type', { text: value }) : []),
      ...(chords.length > 0 ? write('press', { chords }) : []),
    ];
  });
}

/** For a statement that `isInput` or `isRead`. */
export function actionLines(statement: Statement, stage: Stage): string[] {
  const { values, write } = stage;
  const holding = ('holding' in statement && statement.holding) || [];
  switch (statement.kind) {
    case 'SendKeys':
      return keyLines(statement, stage);
    case 'SendText': {
      const hasLines = statement.text.some((part) => part.kind === 'attribute' && part.name === 'bmNotes');
      return write('setText', { control: required(stage), text: values.text(statement.text), hasLines });
    }
    case 'LeftClick':
    case 'DoubleClick':
    case 'RightClick':
    case 'MiddleClick': {
      if (statement.emptySpace) throw new Unsupported('No export can find the EmptySpace of a list.');
      const place = placeOf(statement.at, statement.inControl, stage);
      const count = statement.kind === 'DoubleClick' ? 2 : 1;
      return write('click', { place, button: BUTTONS[statement.kind], count, holding });
    }
    case 'Drag': {
      const place = (at: Position): Place => placeOf(at, statement.inControl, stage);
      return write('drag', { from: place(statement.from), to: place(statement.to), holding });
    }
    case 'DragTo': {
      const from = placeOf(MIDDLE, true, stage);
      const to = { ...from, control: stage.find(queryOf(statement.control, values)) };
      return write('drag', { from, to, holding });
    }
    case 'Scroll':
      return write('scroll', { place: placeOf(MIDDLE, false, stage), notches: statement.notches });
    case 'SelectItem': {
      const [control, item] = [required(stage), values.text(statement.item)];
      if (!statement.more) return write('choose', { control, item });
      const items = [item, ...statement.more.map((each) => values.text(each))];
      return write('chooseSeveral', { control, items });
    }
    case 'SetChecked':
      return write('setChecked', { control: required(stage), checked: statement.checked });
    case 'ExpectChecked':
      return write('expectChecked', { control: required(stage), checked: statement.checked });
    case 'SetExpanded':
      return write('setExpanded', { control: required(stage), expanded: statement.expanded });
    case 'SetValue':
      return write('setValue', { control: required(stage), value: values.text(statement.value) });
    case 'ExpectValue':
      return write('expectValue', { control: required(stage), value: values.text(statement.value) });
    case 'Expect':
      return write('expect', { control: stage.selected, text: values.pattern(statement.pattern) });
    case 'SelectMenu':
      return write('menu', { path: statement.path.map((part) => values.text([part])) });
    case 'SelectPopup':
      return write('popup', {
        path: statement.path.map((part) => (typeof part === 'number' ? part : values.text([part]))),
      });
    default:
      throw new Error(`${statement.kind} is no action.`);
  }
}
