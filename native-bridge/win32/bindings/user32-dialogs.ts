// What a program of our own needs of user32 to show a dialog.
import { user32 } from './user32';

export const DialogBoxIndirectParamW = user32.fn(
  'int __stdcall DialogBoxIndirectParamW(intptr_t instance, void *template, intptr_t owner, void *procedure, intptr_t data)',
);
export const EndDialog = user32.fn('int __stdcall EndDialog(intptr_t dialog, intptr_t result)');
export const GetDlgItem = user32.fn('uint32_t __stdcall GetDlgItem(intptr_t dialog, int id)');
export const SendDlgItemMessageW = user32.fn(
  'int __stdcall SendDlgItemMessageW(intptr_t dialog, int id, uint32_t message, intptr_t wParam, void *lParam)',
);
