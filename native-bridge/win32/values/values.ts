import { AutomationError, orNull } from '../../desktop/automation';
import type { Handle } from '../../desktop/model';
import type { Value, Values } from '../../desktop/values';
import { parentOf, styleOf } from '../attributes';
import { kindOf } from '../class-families';
import type { Receipt } from '../input/receipt';
import { className } from '../text';
import { valueClassOf, type ValueClass } from '../value-classes';
import { addressBox } from './address-box';
import { calendar } from './calendar';
import { datePicker } from './date-picker';
import { isScrollingDocument, scrollingDocument } from './documents';
import { hotKey } from './hot-key';
import { scrollBar, slider } from './sliders';
import { arrowsOf, drawnSpin, drawnSpinBox, upDown } from './spin-boxes';
import type { ValueControl } from './value-control';

const CONTROLS: Record<ValueClass, ValueControl> = {
  slider,
  'spin control': upDown,
  'scroll bar': scrollBar,
  'date picker': datePicker,
  calendar,
  'network address box': addressBox,
  'hot key box': hotKey,
};

/** The control that takes the messages, for itself or for any of its pieces. */
function find(control: Handle): [Handle, ValueControl] | null {
  const [name, parent] = [className(control), parentOf(control)];
  const [own, outer] = [valueClassOf(name), valueClassOf(className(parent))];
  if (outer === 'date picker' || outer === 'calendar' || outer === 'network address box')
    return [parent, CONTROLS[outer]];
  if (own) return [control, CONTROLS[own]];
  const style = styleOf(control);
  if (isScrollingDocument(name, style)) return [control, scrollingDocument];
  const arrows = kindOf(name, style) === 'edit' ? arrowsOf(control) : 0;
  if (arrows !== 0) return [arrows, upDown];
  const box = drawnSpinBox(control, name);
  return box === 0 ? null : [box, drawnSpin];
}

function read(control: Handle): Value | null {
  const [whole, access] = find(control) ?? [];
  const found = whole === undefined ? null : access?.read(whole);
  if (!found) return null;
  const { holder = whole, ...value } = found;
  return holder === control ? value : { ...value, holder };
}

export function createValues(receipt: Receipt): Values {
  return {
    read: (control) => orNull(() => read(control)),
    write(control, text) {
      const found = find(control);
      if (!found) throw new AutomationError('The selected control holds no value.');
      found[1].write(found[0], text, receipt);
    },
  };
}
