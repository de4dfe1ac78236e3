import { InvalidArgumentError, Option, type Command } from 'commander';
import { isAllowedSize } from '../native-bridge/image/limits';
import type { Handle, Rect } from '../native-bridge/desktop/model';
import type { Engine } from '../recorder/engine/transport/client';
import { saveFile } from '../recorder/files/save-file';
import { printId, quote } from '../recorder/language/print';
import type { Picture } from '../recorder/snapshot/snapshot';
import { regexArgument } from './arguments';
import { withEngine } from './engine';
import { fileProblem } from '../recorder/files/file-problem';
import { CliError } from './errors';
import { printable } from '../recorder/language/printable';

interface Options {
  title?: string;
  handle?: Handle;
  region?: Rect;
  screen?: boolean;
  client?: boolean;
  raise?: boolean;
  output: string;
}

function handleArgument(text: string): Handle {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 0xffffffff) return Number(text);
  throw new InvalidArgumentError('Give a handle as "casement tree" prints it, such as 0x10058 or 65624.');
}

function regionArgument(text: string): Rect {
  const [, x, y, width, height] = /^(-?\d{1,9}),(-?\d{1,9}),(\d+)[,x](\d+)$/.exec(text) ?? [];
  const region = { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
  if (isAllowedSize(region.width, region.height)) return region;
  throw new InvalidArgumentError(
    x ? 'No image can have that size.' : 'Give X,Y,WIDTH,HEIGHT in pixels, such as 0,0,640,480.',
  );
}

function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

async function windowTitled(engine: Engine, title: string): Promise<Handle> {
  const [first, ...others] = await engine.call.windowsTitled(title);
  if (!first) throw new CliError(`No visible window has a title that matches ${printable(quote(title))}.`, 1);
  if (others.length > 0) {
    warn(`${others.length + 1} windows match. This is the frontmost; --handle chooses another:`);
    for (const { handle, text } of [first, ...others]) warn(`  ${printId(handle)}  ${quote(text)}`);
  }
  return first.handle;
}

async function take(engine: Engine, options: Options): Promise<Picture> {
  const { title, handle, region, client = false, raise = false } = options;
  const window = title === undefined ? handle : await windowTitled(engine, title);
  if (window === undefined) return engine.call.captureScreen(region ?? null);
  const picture = await engine.call.captureWindow(window, { client, raise });
  const remedy = raise ? '' : ' --raise brings it to the front first.';
  if (picture.obscured) warn(`Part of it is under another window or off the screen.${remedy}`);
  return picture;
}

async function capture(options: Options, command: Command): Promise<void> {
  const { title, handle, region, screen, output } = options;
  if ([title, handle, region, screen].every((subject) => subject === undefined))
    throw new CliError('Say what to take a picture of: --title, --handle, --region or --screen.', 2);
  if (output === '-' && process.stdout.isTTY)
    throw new CliError('A PNG file cannot be shown on a terminal.', 2);
  if (/\.(jpe?g|bmp|gif|webp|tiff?)$/i.test(output))
    throw new CliError(
      `The picture is a PNG file, so ${printable(output)} would be the wrong name for it.`,
      2,
    );
  const { png } = await withEngine(command, (engine) => take(engine, options));
  const bytes = Buffer.from(png, 'base64');
  if (output === '-') return void process.stdout.write(bytes);
  await saveFile(output, bytes).catch((error: unknown) => {
    throw new CliError(`Cannot write ${printable(output)}: ${fileProblem(error)}.`, 2);
  });
}

export function addCaptureCommand(program: Command): void {
  program
    .command('capture')
    .description('save a picture of a window, a control or the screen')
    .addOption(
      new Option('--title <regex>', 'the frontmost window whose title matches, anywhere and in any case')
        .argParser(regexArgument)
        .conflicts(['handle', 'region', 'screen']),
    )
    .addOption(
      new Option('--handle <n>', 'a window or control')
        .argParser(handleArgument)
        .conflicts(['region', 'screen']),
    )
    .addOption(
      new Option('--region <x,y,width,height>', 'a part of the screen')
        .argParser(regionArgument)
        .conflicts(['screen', 'client', 'raise']),
    )
    .addOption(new Option('--screen', 'all monitors').conflicts(['client', 'raise']))
    .option('--client', 'leave out the title bar, menu and borders')
    .option('--raise', 'first bring the window to the front')
    .requiredOption('-o, --output <file>', 'the PNG file to write, or - for standard output')
    .action(capture);
}
