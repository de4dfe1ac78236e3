// Which window classes are which kind of control. Exported scripts carry the same patterns, so they keep
// to what PCRE, .NET, Python and JavaScript all read alike. Each matches a whole name and ignores case.
import type { ControlKind } from '../desktop/model';

const forms = (base: string): string => `WindowsForms\\d+\\.${base}\\..*`;
const visualBasic = (names: string): string => `Thunder(?:RT\\d)?(?:${names})`;

/** The families that scripts have a word for: each system class with its kin in Windows Forms, Delphi and VB6. */
export const CLASS_FAMILIES = {
  button: [
    'Button',
    forms('BUTTON'),
    'T(?:Button|BitBtn|CheckBox|RadioButton|GroupButton|GroupBox|RadioGroup|DBCheckBox)',
    visualBasic('CommandButton|CheckBox|OptionButton|Frame'),
  ].join('|'),
  combo: ['ComboBox', forms('COMBOBOX'), 'T(?:DB)?ComboBox', visualBasic('ComboBox|DriveListBox')].join('|'),
  edit: [
    'Edit',
    'RichEdit\\w*',
    forms('(?:EDIT|RichEdit\\w*)'),
    'T(?:DB)?(?:Edit|Memo|RichEdit|MaskEdit|LabeledEdit|ButtonedEdit)',
    visualBasic('TextBox'),
    'RichTextWndClass',
  ].join('|'),
  list: [
    'ListBox',
    forms('LISTBOX'),
    'T(?:DB|Check)?ListBox',
    visualBasic('ListBox|FileListBox|DirListBox'),
  ].join('|'),
  mdiclient: ['MDIClient', forms('MDICLIENT')].join('|'),
  scrollbar: ['ScrollBar', forms('SCROLLBAR'), 'TScrollBar', visualBasic('[HV]ScrollBar')].join('|'),
  label: ['Static', forms('STATIC'), 'TStaticText'].join('|'),
} as const satisfies Partial<Record<ControlKind, string>>;

export const COMMON_CONTROL_FAMILIES = {
  listview: ['SysListView32', forms('SysListView32'), 'TListView', 'ListView(?:20)?WndClass'].join('|'),
  tree: ['SysTreeView32', forms('SysTreeView32'), 'TTreeView', 'TreeView(?:20)?WndClass'].join('|'),
  tab: ['SysTabControl32', forms('SysTabControl32'), 'T(?:Page|Tab)Control', 'TabStrip(?:20)?WndClass'].join(
    '|',
  ),
  toolbar: ['ToolbarWindow32', forms('ToolbarWindow32'), 'TToolBar'].join('|'),
  statusbar: ['msctls_statusbar32', forms('msctls_statusbar32'), 'TStatusBar'].join('|'),
} as const satisfies Partial<Record<ControlKind, string>>;

const MATCHERS = Object.entries({ ...CLASS_FAMILIES, ...COMMON_CONTROL_FAMILIES }).map(
  ([kind, pattern]) => [kind as ControlKind, new RegExp(`^(?:${pattern})$`, 'i')] as const,
);

export const ES_PASSWORD = 0x20;
const BS_TYPEMASK = 0xf;
const BUTTON_TYPES: Record<number, ControlKind> = {
  2: 'checkbox',
  3: 'checkbox',
  4: 'radio',
  5: 'checkbox',
  6: 'checkbox',
  7: 'group',
  9: 'radio',
};

export function kindOf(className: string, style: number): ControlKind {
  const family = MATCHERS.find(([, pattern]) => pattern.test(className))?.[0] ?? 'other';
  if (family === 'edit') return style & ES_PASSWORD ? 'password' : 'edit';
  if (family !== 'button') return family;
  // Delphi and VB6 paint their group boxes themselves, so only the name tells.
  if (/(?:GroupBox|RadioGroup|Frame)$/i.test(className)) return 'group';
  return BUTTON_TYPES[style & BS_TYPEMASK] ?? 'button';
}
