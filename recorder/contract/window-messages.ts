/** The system's messages whose parameters are plain numbers. Any other may take one for an address. */
// prettier-ignore
export const PLAIN_MESSAGES: Record<string, number> = {
  WM_NULL: 0x0, WM_SETREDRAW: 0xb, WM_GETTEXTLENGTH: 0xe, WM_CLOSE: 0x10, WM_CANCELMODE: 0x1f,
  WM_NEXTDLGCTL: 0x28, WM_GETFONT: 0x31, WM_CONTEXTMENU: 0x7b, WM_GETICON: 0x7f, WM_NCHITTEST: 0x84,
  EM_SETSEL: 0xb1, EM_LINESCROLL: 0xb6, EM_GETMODIFY: 0xb8, EM_GETLINECOUNT: 0xba, EM_LIMITTEXT: 0xc5,
  EM_UNDO: 0xc7, EM_SETREADONLY: 0xcf, EM_GETLIMITTEXT: 0xd5, BM_GETCHECK: 0xf0, BM_SETCHECK: 0xf1,
  BM_GETSTATE: 0xf2, BM_CLICK: 0xf5, WM_KEYDOWN: 0x100, WM_KEYUP: 0x101, WM_CHAR: 0x102,
  WM_SYSKEYDOWN: 0x104, WM_SYSKEYUP: 0x105, WM_COMMAND: 0x111, WM_SYSCOMMAND: 0x112, WM_HSCROLL: 0x114,
  WM_VSCROLL: 0x115, CB_GETCOUNT: 0x146, CB_GETCURSEL: 0x147, CB_SETCURSEL: 0x14e, CB_SHOWDROPDOWN: 0x14f,
  LB_SETCURSEL: 0x186, LB_GETCURSEL: 0x188, LB_GETCOUNT: 0x18b, WM_MOUSEMOVE: 0x200, WM_LBUTTONDOWN: 0x201,
  WM_LBUTTONUP: 0x202, WM_LBUTTONDBLCLK: 0x203, WM_RBUTTONDOWN: 0x204, WM_RBUTTONUP: 0x205,
  WM_MOUSEWHEEL: 0x20a, WM_CUT: 0x300, WM_COPY: 0x301, WM_PASTE: 0x302, WM_CLEAR: 0x303, WM_UNDO: 0x304,
  WM_HOTKEY: 0x312, WM_APPCOMMAND: 0x319, WM_USER: 0x400, WM_APP: 0x8000,
};

const WM_USER = 0x400;

/** To send one of its own messages, the system may read memory of ours at the address in a parameter. */
export function isSafeToSend(message: number): boolean {
  return message >= WM_USER || Object.values(PLAIN_MESSAGES).includes(message);
}
