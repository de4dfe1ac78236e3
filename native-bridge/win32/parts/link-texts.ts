/** The texts of the links in a SysLink's markup. One without text, or without its end tag, is no link. */
export function linkTexts(markup: string): string[] {
  const links = markup.matchAll(/<a(?: (?:href|id)="[^"]*")* ?>(.*?)<\/a>/gis);
  return [...links].map(([, text = '']) => text).filter((text) => text !== '');
}
