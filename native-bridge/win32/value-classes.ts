// The common controls that hold a value. Windows Forms keeps the system's name within its own, and Delphi has its own.
import { CLASS_FAMILIES } from './class-families';

const VALUE_CLASSES = {
  slider: /msctls_trackbar32|^TTrackBar$/i,
  'spin control': /msctls_updown32|^TUpDown$/i,
  'scroll bar': new RegExp(`^(?:${CLASS_FAMILIES.scrollbar})$`, 'i'),
  'date picker': /SysDateTimePick32|^TDateTimePicker$/i,
  calendar: /SysMonthCal32|^TMonthCalendar$/i,
  'network address box': /SysIPAddress32/i,
  'hot key box': /msctls_hotkey32|^THotKey$/i,
};

/** As a message calls it. */
export type ValueClass = keyof typeof VALUE_CLASSES;

export function valueClassOf(className: string): ValueClass | undefined {
  return (Object.keys(VALUE_CLASSES) as ValueClass[]).find((name) => VALUE_CLASSES[name].test(className));
}
