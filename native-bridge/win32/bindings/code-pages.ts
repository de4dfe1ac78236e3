// Text in the encodings that came before Unicode.
import { gdi32 } from './gdi32';
import { kernel32 } from './kernel32';

export const MultiByteToWideChar = kernel32.fn(
  'int __stdcall MultiByteToWideChar(uint32_t codePage, uint32_t flags, void *bytes, int length, void *buffer, int capacity)',
);
export const WideCharToMultiByte = kernel32.fn(
  'int __stdcall WideCharToMultiByte(uint32_t codePage, uint32_t flags, void *text, int length, void *buffer, int capacity, void *substitute, void *usedSubstitute)',
);
export const TranslateCharsetInfo = gdi32.fn(
  'int __stdcall TranslateCharsetInfo(intptr_t source, void *info, uint32_t flags)',
);
