import { monaco } from './monaco';

const TOKEN_COLOURS: Record<string, { light: string; dark: string }> = {
  comment: { light: '5f6b76', dark: '8b98a5' },
  directive: { light: '8a4600', dark: 'e0a868' },
  block: { light: '8430ce', dark: 'd2a8ff' },
  command: { light: '0b57d0', dark: '7cacf8' },
  option: { light: '00696f', dark: '5fd0c5' },
  attribute: { light: 'b3266e', dark: 'ff9bce' },
  key: { light: '8a4600', dark: 'e0a868' },
  string: { light: '1a6f2e', dark: '9ad18b' },
  number: { light: 'a33a00', dark: 'f5ab7c' },
};

function applyTheme(scheme: 'light' | 'dark'): void {
  const name = `casement-${scheme}`;
  monaco.editor.defineTheme(name, {
    base: scheme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKEN_COLOURS).map(([token, colours]) => ({ token, foreground: colours[scheme] })),
    colors: {},
  });
  monaco.editor.setTheme(name);
}

export function followSystemTheme(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => applyTheme(dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', follow);
  follow();
}
