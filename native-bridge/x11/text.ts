import iconv from 'iconv-lite';

const ESCAPE = '\x1b';

/** The character sets of COMPOUND_TEXT, by the escape sequence that puts each in the upper half. */
const UPPER_HALVES: Record<string, string> = {
  '-A': 'latin1',
  '-B': 'iso-8859-2',
  '-C': 'iso-8859-3',
  '-D': 'iso-8859-4',
  '-F': 'iso-8859-7',
  '-G': 'iso-8859-6',
  '-H': 'iso-8859-8',
  '-L': 'iso-8859-5',
  '-M': 'iso-8859-9',
  '-T': 'iso-8859-11',
  '-Y': 'iso-8859-13',
  '-_': 'iso-8859-14',
  '-b': 'iso-8859-15',
  '-f': 'iso-8859-16',
  '$)A': 'gb2312',
  '$)B': 'euc-jp',
  '$)C': 'euc-kr',
};

/** What older toolkits store a title in when Latin-1 will not do: ISO 2022, with stretches of UTF-8. */
export function decodeCompoundText(bytes: Buffer): string {
  const [start = '', ...runs] = bytes.toString('latin1').split(ESCAPE);
  let upper = 'latin1';
  let wideLower: string | undefined;
  const decoded = runs.map((run) => {
    const [, sequence = '', rest = ''] = /^([ -/]*.?)(.*)$/s.exec(run) ?? [];
    const data = Buffer.from(rest, 'latin1');
    if (sequence === '%G') return data.toString();
    upper = UPPER_HALVES[sequence] ?? upper;
    if (/^\$?\(/.test(sequence)) wideLower = UPPER_HALVES[sequence.replace('(', ')')];
    if (!wideLower) return iconv.decode(data, upper);
    return iconv.decode(Buffer.from(data.map((byte) => (byte > 0x20 ? byte | 0x80 : byte))), wideLower);
  });
  return start + decoded.join('');
}

/** A STRING is Latin-1 by the rules, but many programs put UTF-8 there, which Latin-1 text hardly ever is. */
export function decodeString(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}
