import { Image } from '../../native-bridge/image/image';
import { expect, inForm, test } from '../playback/play';

test("a failed run's picture shows the window, with every secret painted over", async ({
  player,
  programs,
}) => {
  const form = await programs.start('form');
  player.bookmarks = [{ password: 'hunter2' }];
  const script = inForm('SelectControl ControlEdit 0x65 SendText bmPassword SelectMenu "Absent"');
  const { outcome, picture } = await player.run(script, { picture: true });
  expect({ outcome, title: picture?.title }).toEqual({ outcome: 'failed', title: 'Order form' });
  const image = Image.fromPng(Buffer.from(picture!.png, 'base64'));
  const coloursOf = async (id: number) => {
    const { rect } = await form.control({ id });
    const part = new Image(rect.width, rect.height);
    return [
      ...new Set(part.drawImage(image, { x: form.main.rect.x - rect.x, y: form.main.rect.y - rect.y }).data),
    ];
  };
  expect(await coloursOf(0x65)).toEqual([0xff808080]);
  expect(await coloursOf(0x67)).toEqual([0xff808080]);
  expect((await coloursOf(0xcc)).length).toBeGreaterThan(2);
});
