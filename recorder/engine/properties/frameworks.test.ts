import { expect, test } from 'vitest';
import { frameworksOf } from './frameworks';

const names = (classes: string[], modules: string[] = []) =>
  frameworksOf(classes, modules).map(({ name }) => name);

test.each([
  ['WindowsForms10.Window.8.app.0.141b42a_r6_ad1', 'Windows Forms'],
  ['HwndWrapper[ledger.exe;;5c1d]', 'WPF'],
  ['Afx:00400000:8:00010003', 'MFC'],
  ['TMainForm', 'Delphi VCL'],
  ['ThunderRT6FormDC', 'Visual Basic 6'],
  ['Qt5152QWindowIcon', 'Qt'],
  ['SunAwtFrame', 'Java AWT or Swing'],
  ['Chrome_WidgetWin_1', 'Chromium'],
])('the class %s tells %s, whatever plain controls are beside it', (className, framework) => {
  expect(names(['Edit', className])).toEqual([framework]);
});

test.each([
  ['Qt6Gui.dll', 'Qt'],
  ['libQt5Gui.so.5.15.8', 'Qt'],
  ['libgtk-3.so.0.2406.32', 'GTK'],
  ['mfc140u.dll', 'MFC'],
])('the module %s tells %s', (module, framework) => {
  expect(frameworksOf(['Main'], [module])).toEqual([{ name: framework, evidence: module }]);
});

test('what the windows show comes before what is merely loaded', () => {
  expect(names(['#32770'], ['mfc42.dll'])).toEqual(['Win32 controls', 'MFC']);
});

test('names that only look alike tell nothing', () => {
  expect(names(['ToolbarWindow32', 'TaskListThumbnailWnd'], ['mfcore.dll', 'Qt5Core.dll'])).toEqual([]);
});
