// Hostile text and tricky expressions, read by the real runners.
import { compilePattern } from '../../recorder/language/regex';
import { quote } from '../../recorder/language/print';
import { hostileScript, hostileTexts } from '../../recorder/export/testing/hostile';
import { PATTERNS, SUBJECTS } from '../../recorder/export/testing/patterns';
import { expect, forEachRunner, linesOf, test } from './runners';

/** In place of a step that would wait for a title: prints 1 or 0 for each text in SUBJECTS. */
const PRINT_FITS = {
  autohotkey: `PrintFits(pattern) {
    for subject in StrSplit(EnvGet("SUBJECTS"), "|")
        PrintLine(Fits(subject, pattern.regex) ? 1 : 0)
}`,
  autoit: `Func PrintFits($aPattern)
	For $sSubject In StringSplit(EnvGet("SUBJECTS"), "|", 2)
		PrintLine(Fits($sSubject, $aPattern[2]) ? 1 : 0)
	Next
EndFunc`,
  pywinauto: `def PrintFits(pattern):
    for subject in os.environ["SUBJECTS"].split("|"):
        print(int(regex_fits(subject, pattern.regex)))`,
  powershell: `function PrintFits($Pattern) {
    $fits = [Steps].GetMethod('RegexFits', [Reflection.BindingFlags] 'NonPublic, Static')
    foreach ($subject in $env:SUBJECTS.Split('|')) {
        [Console]::WriteLine([int] $fits.Invoke($null, @([string] $subject, [string] $Pattern.Expression)))
    }
}`,
};

forEachRunner((runner) => {
  test('any text stays text, in a string and in a comment', async ({ startExport }) => {
    const texts = hostileTexts(300);
    const { code, stdout, stderr } = await (await startExport(runner, hostileScript(texts))).finished;
    const errors = linesOf(stderr).filter((line) => !line.startsWith('wine: '));
    expect({ code, errors }, stdout.slice(-500)).toEqual({ code: 0, errors: [] });
    expect(linesOf(stdout)).toEqual(texts);
  });

  test('a translated expression matches what ours does', async ({ startExport }) => {
    const script = PATTERNS.map((pattern) => `Expect Regex ${quote(pattern)}`).join('\n');
    const running = await startExport(runner, script, { SUBJECTS: SUBJECTS.join('|') }, (text) =>
      text
        .replace(/(?<=^[\t ]+)(?:ExpectText|expect_text|Assert-Text)(?= ?\(matching)/gim, 'PrintFits')
        .replace('---- Helpers ----', (mark) => `${mark}\n${PRINT_FITS[runner.target]}\n`),
    );
    const { stdout, stderr } = await running.finished;
    const pairs = PATTERNS.flatMap((pattern) => SUBJECTS.map((subject) => [pattern, subject]));
    const ours = pairs.map(([pattern, subject]) =>
      (compilePattern(pattern) as { regex: RegExp }).regex.test(subject),
    );
    const theirs = linesOf(stdout);
    expect(theirs, stderr).toHaveLength(pairs.length);
    expect(pairs.filter((_pair, index) => ours[index] !== (theirs[index] === '1'))).toEqual([]);
  });
});
