import { describe, expect, it } from 'vitest';
import { compilePattern, escapePattern } from '../../language/regex';
import { Unsupported } from '../generator';
import { hostileTexts } from '../testing/hostile';
import { PATTERNS, SUBJECTS } from '../testing/patterns';
import { compileCSharp, output, python, temporaryFile } from '../testing/tools';
import { translateRegex, type RegexFlavour } from './regex';
import { quoteWithBackslashes } from './text';

const regexOf = (source: string) => (compilePattern(source) as { regex: RegExp }).regex;
const PAIRS = [
  ...PATTERNS.flatMap((pattern) => SUBJECTS.map((subject) => [pattern, subject])),
  ...hostileTexts(100).map((text) => [`^${escapePattern(text)}$`, text]),
];
const labelled = (results: unknown) =>
  PAIRS.map((pair, index) => `${JSON.stringify(pair)} ${(results as boolean[])[index]}`);
const OURS = labelled(PAIRS.map(([pattern, subject]) => regexOf(pattern).test(subject)));
const translated = (flavour: RegexFlavour) =>
  PAIRS.map(([pattern, subject]) => [translateRegex(regexOf(pattern), flavour), subject]);

// PCRE is tried in AutoHotkey itself: see e2e/export/autohotkey.spec.ts.
describe('a translated expression matches what ours does', () => {
  it('in Python', async () => {
    const code = 'print(json.dumps([bool(re.search(pattern, subject, re.I)) for pattern, subject in data]))';
    expect(labelled(await python(code, translated('python')))).toEqual(OURS);
  });

  it('in .NET', async () => {
    const source = `using System.Text.RegularExpressions; class P { static void Main() {
      string[] all = { ${translated('dotnet').flat().map(quoteWithBackslashes).join(',\n')} };
      for (int i = 0; i < all.Length; i += 2) System.Console.WriteLine(Regex.IsMatch(all[i + 1], all[i], RegexOptions.IgnoreCase)); } }`;
    const lines = await output('mono', [await compileCSharp([temporaryFile('cs', source)])]);
    expect(labelled(lines.toLowerCase().split('\n'))).toEqual(OURS);
  });
});

it.each([
  ['\\p{Lu}', 'python'],
  ['\\p{Script=Greek}', 'dotnet'],
  ['(?<=a+)b', 'pcre'],
  ['(?<=a|bc)d', 'python'],
  ['\\1(a)', 'pcre'],
] as const)('refuses %s for %s', (source, flavour) => {
  expect(() => translateRegex(regexOf(source), flavour)).toThrow(Unsupported);
});
