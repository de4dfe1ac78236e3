import { escapePattern } from '../language/regex';

const MASK = '********';

/** The ways in which a message may spell a text: as it is, in a script's string or pattern, in an address. */
function spellingsOf(secret: string): string[] {
  const plain = [secret, secret.trim(), secret.replace(/&(.)/g, '$1'), escapePattern(secret)];
  const address = new URLSearchParams({ '': secret }).toString().slice(1);
  const quoted = plain.map((text) => text.replaceAll('"', '""'));
  return [...plain, ...quoted, address, address.replaceAll('+', '%20')].filter((text) => text !== '');
}

/** Remembers every secret that a run has seen, to keep it out of what the run says. */
export class Secrets {
  private readonly spellings = new Set<string>();
  private pattern: RegExp | null = null;

  add(secret: string): void {
    spellingsOf(secret).forEach((spelling) => this.spellings.add(spelling));
    this.pattern = null;
  }

  mask(text: string): string {
    if (this.spellings.size === 0) return text;
    // Longest first, or a secret that begins with another would show its end.
    this.pattern ??= new RegExp(
      [...this.spellings]
        .sort((a, b) => b.length - a.length)
        .map(escapePattern)
        .join('|'),
      'gi',
    );
    return text.replace(this.pattern, MASK);
  }
}
