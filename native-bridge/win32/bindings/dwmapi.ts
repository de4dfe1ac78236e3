import { windowsDll } from './c-types';

export const DWMWA_EXTENDED_FRAME_BOUNDS = 9;
export const DWMWA_CLOAKED = 14;

/** Gives an HRESULT: 0 on success. */
export const DwmGetWindowAttribute = windowsDll('dwmapi.dll').fn(
  'int32_t __stdcall DwmGetWindowAttribute(intptr_t window, uint32_t attribute, void *result, uint32_t size)',
);
