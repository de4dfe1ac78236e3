// Hostile text, read by the runners.
import { hostileScript, hostileTexts } from '../../recorder/export/testing/hostile';
import { expect, forEachRunner, linesOf, test } from './runners';

forEachRunner((runner) => {
  test('any text stays text, in a string and in a comment', async ({ runExport }) => {
    const texts = hostileTexts(300);
    const { code, stdout, stderr } = await runExport(runner, hostileScript(texts));
    const errors = linesOf(stderr).filter((line) => !line.startsWith('wine: '));
    expect({ code, errors }, stdout.slice(-500)).toEqual({ code: 0, errors: [] });
    expect(linesOf(stdout)).toEqual(texts);
  });
});
