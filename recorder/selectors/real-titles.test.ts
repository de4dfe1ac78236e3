import { expect, it } from 'vitest';
import { captionFor } from './captions';
import { matchesCaption } from './match-text';
import { topLevel } from '../snapshot/testing/controls';

// The program, its caption, and titles that its main window has on different days.
// prettier-ignore
const PROGRAMS: [string, string, ...string[]][] = [
  ['Notepad2.exe', 'Notepad2-mod', 'Untitled - Notepad2-mod (Administrator)', '* shopping list - Notepad2-mod', 'a.txt (Read Only) - Notepad2-mod', 'a.txt [C:\\Docs] - Notepad2-mod'],
  ['notepad.exe', 'Notepad2-mod', 'Untitled - Notepad2-mod (Administrator)'],
  ['Notepad3.exe', 'Notepad3', 'Untitled2 - Notepad3 (x64)', '* todo - Notepad3'],
  ['notepad++.exe', 'Notepad\\+\\+', 'new 1 - Notepad++ [Administrator]', '*C:\\a b\\c.ini - Notepad++', 'todo - Notepad++'],
  ['notepad.exe', 'Notepad', 'Untitled - Notepad (Not Responding)', '*notes - Notepad'],
  ['notepad.exe', 'Editor', 'Unbenannt - Editor (Keine Rückmeldung)', '*Brief.txt - Editor'],
  ['notepad.exe', 'Bloc-notes', 'Sans titre - Bloc-notes (Ne répond pas)', 'liste.txt - Bloc-notes'],
  ['notepad.exe', 'Bloc de notas', 'Sin título - Bloc de notas (No responde)'],
  ['notepad.exe', 'Блокнот', 'Безымянный – Блокнот (Не отвечает)', '*план.txt – Блокнот'],
  ['notepad.exe', 'メモ帳', '無題 - メモ帳 (応答なし)', '*議事録.txt - メモ帳'],
  ['notepad.exe', '记事本', '无标题 - 记事本（未响应）'],
  ['7zFM.exe', '7-Zip', '7-Zip', '7-Zip (Not Responding)'],
  ['setup.exe', '7-Zip [\\d.,:/-]+.*Setup', '7-Zip 23.01 (x64) Setup', '7-Zip 24.08 (x86) Setup'],
  ['1Password.exe', '1Password', 'Personal — 1Password', 'All Items — 1Password'],
  ['foobar2000.exe', 'foobar2000 v[\\d.,:/-]+', 'foobar2000 v1.6.16', 'foobar2000 v2.1'],
  ['Mp3tag.exe', 'Mp3tag v[\\d.,:/-]+', 'Mp3tag v3.22  -  D:\\Music', 'Mp3tag v3.28'],
  ['x64dbg.exe', 'x64dbg', 'x64dbg [Elevated]', 'x64dbg'],
  ['PaintStudio.View.exe', 'Paint 3D', 'Untitled - Paint 3D'],
  ['Sage50.exe', 'Sage 50 Accounts', 'Sage 50 Accounts - Demo Company 2'],
  ['paint.net.exe', 'paint\\.net', 'logo.png - paint.net'],
  ['cmd.exe', 'Command Prompt', 'Administrator: Command Prompt', 'Command Prompt'],
  ['cmd.exe', 'cmd\\.exe', 'Administrator: C:\\Windows\\system32\\cmd.exe', 'D:\\WINNT\\cmd.exe'],
  ['cmd.exe', 'Invite de commandes', 'Administrateur\u00a0: Invite de commandes'],
  ['cmd.exe', 'Símbolo del sistema', 'Administrador: Símbolo del sistema'],
  ['cmd.exe', 'Командная строка', 'Администратор: Командная строка'],
  ['cmd.exe', 'コマンド プロンプト', '管理者: コマンド プロンプト'],
  ['cmd.exe', '命令提示符', '管理员：命令提示符'],
  ['powershell.exe', 'Windows PowerShell', 'Administrator: Windows PowerShell (x86)', 'Windows PowerShell'],
  ['devenv.exe', 'Microsoft Visual Studio', 'Microsoft Visual Studio (Administrator)'],
  ['Code.exe', 'Visual Studio Code', '● main.ts - casement - Visual Studio Code [Administrator]', 'Welcome - Visual Studio Code'],
  ['WINWORD.EXE', 'Word', 'report.docx [Read-Only] [Compatibility Mode] - Word', 'Document1 - Word (Safe Mode)', 'a.doc  -  Protected View - Word', 'Brief.docx [Schreibgeschützt] - Word', 'a.docx - Saved - Word'],
  ['EXCEL.EXE', 'Excel', 'Book1 - Excel', 'Budget 2024  -  Read-Only - Excel', 'Mappe1 - Excel'],
  ['soffice.bin', 'LibreOffice Writer', 'Untitled 1 - LibreOffice Writer', 'a.odt (read-only) - LibreOffice Writer', 'a.odt (lecture seule) — LibreOffice Writer'],
  ['AcroRd32.exe', 'Adobe Acrobat Reader', 'a.pdf - Adobe Acrobat Reader (32-bit)', 'Adobe Acrobat Reader (64-bit)'],
  ['OUTLOOK.EXE', 'Outlook', 'Inbox - ann@example.com - Outlook'],
  ['firefox', 'Mozilla Firefox', '(3) Inbox — Mozilla Firefox', 'Mozilla Firefox (as superuser)'],
  ['mousepad', 'Mousepad', '*Untitled 1 - Mousepad', '/etc/hosts [Read Only] - Mousepad', 'Untitled 1 - Mousepad (as superuser)'],
  ['gedit', 'gedit', '*notes (~/Documents) - gedit', 'hosts [Read-Only] (/etc) - gedit'],
  ['kate', 'Kate', 'notes.txt * — Kate', 'Untitled [modified] — Kate'],
  ['synaptic', 'Synaptic Package Manager', 'Synaptic Package Manager (as superuser)', 'Synaptic Package Manager (as root)'],
  ['ledger.exe', 'Ledger [\\d.,:/-]+', 'Ledger 4.2.1 - [Invoice 12 [Read-Only]]', 'Ledger 4.10*'],
  ['copy.exe', '\\d+% complete', '7% complete', '100% complete'],
  ['shop.exe', 'Order\\d+', 'Order1', 'Order1041'],
  ['term.exe', 'COM\\d+', 'COM3', 'COM12'],
  ['mail.exe', '未读\\d+条', '未读3条', '未读12条'],
  ['viewer.exe', 'Photos', '\u200eIMG_1.jpg\u200e - Photos', '\u202aIMG_2.jpg\u202c - Photos'],
];

it.each(PROGRAMS)('calls the window of %s %j, however it was started', (processName, caption, ...titles) => {
  for (const title of titles) {
    expect(captionFor(topLevel(title, { processName }), []).caption, title).toBe(caption);
    expect(matchesCaption(title, caption), title).toBe(true);
  }
});

it.each([
  ['Administrator', 'Administrator'],
  ['Run as administrator', 'Run as administrator'],
  ['Ledger - Saved', 'Ledger - Saved'],
  ['Ledger (Test company)', 'Ledger \\(Test company\\)'],
  ['Read-only file', 'Read-only file'],
  ['Unsaved changes - Ledger', 'Unsaved changes - Ledger'],
  ['Select a folder', 'Select a folder'],
  ['[Main]', '^\\[Main\\]$'],
])('keeps the words of the dialog %j', (title, caption) => {
  expect(captionFor(topLevel(title, { resizable: false }), []).caption).toBe(caption);
});

it('does not come to depend on the start when another window makes the caption longer', () => {
  const rivals = ['Ledger options', 'About Ledger'];
  const { caption, isDistinct } = captionFor(topLevel('Ledger (Administrator)'), rivals);
  expect(isDistinct).toBe(true);
  const titles = ['Ledger', 'Ledger (Administrator)', ...rivals];
  expect(titles.filter((title) => matchesCaption(title, caption))).toEqual(titles.slice(0, 2));
});

it('keeps a note that is all that tells two windows apart', () => {
  expect(captionFor(topLevel('Ledger (Administrator)'), ['Ledger']).caption).toBe(
    '^Ledger \\(Administrator\\)$',
  );
});

it('leaves out the word that a console shows while its text is being selected', () => {
  const window = topLevel('Select Administrator: Command Prompt', { className: 'ConsoleWindowClass' });
  expect(captionFor(window, []).caption).toBe('Command Prompt');
});
