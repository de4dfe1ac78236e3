// Which toolkits a program's windows are made with, as far as their classes and its modules tell.
import type { Framework } from '../../contract/properties';

const SIGNS: { name: string; classes?: RegExp; modules?: RegExp }[] = [
  { name: 'Windows Forms', classes: /^WindowsForms\d+\./, modules: /^System\.Windows\.Forms(\.ni)?\.dll$/i },
  { name: 'WPF', classes: /^HwndWrapper\[/, modules: /^(PresentationFramework(\.ni)?|wpfgfx_\w+)\.dll$/i },
  {
    name: 'WinUI',
    classes: /^(WinUIDesktopWin32WindowClass|Microsoft\.UI\.Content\.)/,
    modules: /^Microsoft\.UI\.Xaml\.dll$/i,
  },
  {
    name: 'UWP',
    classes: /^(Windows\.UI\.Core\.CoreWindow|ApplicationFrameWindow)$/,
    modules: /^Windows\.UI\.Xaml\.dll$/i,
  },
  { name: 'MFC', classes: /^Afx(:|Wnd|FrameOrView|MDIFrame|ControlBar)/, modules: /^mfc\d+u?d?\.dll$/i },
  { name: 'ATL', classes: /^(ATL:|AtlAxWin)/ },
  { name: 'Delphi VCL', classes: /^T(Application|Form\w*|\w+Form|frm\w+)$/, modules: /^vcl\d+\.bpl$/i },
  { name: 'FireMonkey', classes: /^FMT[A-Z]\w+$/, modules: /^fmx\d+\.bpl$/i },
  { name: 'Visual Basic 6', classes: /^Thunder(RT\d)?(Form|MDIForm|Main)/, modules: /^msvbvm\d+\.dll$/i },
  { name: 'PowerBuilder', classes: /^FNWN[DS]\d*/, modules: /^pbvm\d*\.dll$/i },
  { name: 'Qt', classes: /^(Qt\d+QWindow|QWidget$)/, modules: /^(lib)?Qt\d?Guid?\d?\.(dll$|so)/i },
  { name: 'GTK', classes: /^gdk(Window|Surface)/, modules: /^(lib)?gtk-[\w.-]+\.(dll$|so)/i },
  { name: 'wxWidgets', classes: /^wx(Window|MDIFrame)/, modules: /^(wxmsw\w+\.dll$|libwx_gtk)/i },
  { name: 'Tk', classes: /^Tk(TopLevel|Child)$/, modules: /^(tk\d+t?\.dll$|libtk\d)/i },
  { name: 'Java AWT or Swing', classes: /^SunAwt/, modules: /^(awt\.dll|libawt_xawt\.so)$/i },
  { name: 'Java SWT', classes: /^SWT_Window/, modules: /^(lib)?swt-/i },
  { name: 'JavaFX', classes: /^GlassWndClass/ },
  { name: 'Chromium', classes: /^Chrome_(WidgetWin|RenderWidgetHost)/, modules: /^libcef\.(dll|so)$/i },
  { name: 'WebView2', modules: /^EmbeddedBrowserWebView\.dll$/i },
  { name: 'Gecko', classes: /^Mozilla(Window|Dialog)Class$/, modules: /^(xul\.dll|libxul\.so)$/i },
  { name: 'Flutter', classes: /^FLUTTER(VIEW|_RUNNER)/, modules: /^(lib)?flutter_(windows|linux)/i },
  { name: 'Avalonia', classes: /^Avalonia-/ },
  { name: 'AutoHotkey', classes: /^AutoHotkey(GUI)?$/ },
  { name: 'AutoIt', classes: /^AutoIt v3/ },
];

const PLAIN = /^(#32770|Button|Edit|Static|ComboBox|ListBox|Sys\w+32)$/i;

/** Those told by a class come first: a module may be loaded and never used. */
export function frameworksOf(classNames: string[], moduleNames: string[]): Framework[] {
  const byClass: Framework[] = [];
  const byModule: Framework[] = [];
  for (const { name, classes, modules } of SIGNS) {
    const className = classNames.find((each) => classes?.test(each));
    const moduleName = moduleNames.find((each) => modules?.test(each));
    if (className) byClass.push({ name, evidence: className });
    else if (moduleName) byModule.push({ name, evidence: moduleName });
  }
  const plain = classNames.find((each) => PLAIN.test(each));
  if (byClass.length === 0 && plain) byClass.push({ name: 'Win32 controls', evidence: plain });
  return [...byClass, ...byModule];
}
