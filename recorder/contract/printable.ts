/** Other programs' text must not steer the terminal, or pass for a line of ours. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, (character) => {
    if (character === '\n') return '\\n';
    if (character === '\r') return '\\r';
    return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}
