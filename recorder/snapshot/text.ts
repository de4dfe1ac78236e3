// Text as a person sees it on the screen.

/** A caption as it is drawn: `&Save` is `Save`, and `R&&D` is `R&D`. */
export function shownText(stored: string): string {
  return stored.replace(/&(.|$)/gs, '$1');
}

/** Nobody can tell a non-breaking space from a space on the screen. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ');
}

export function fold(text: string): string {
  return withPlainSpaces(text).toLowerCase();
}
