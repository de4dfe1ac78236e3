// Opens the platform's own desktop, and runs on it the functions that a test sends. It runs in Node and in Windows Node.
import { createInterface } from 'node:readline';
import { nativeDesktop } from '../../native-bridge/choose-desktop';
import { openDesktop } from '../../native-bridge/open-desktop';

const desktop = openDesktop(nativeDesktop());
const kept = { heard: [], disposers: [] };

async function answer(line: string) {
  const { source, args } = JSON.parse(line);
  try {
    return { value: await (0, eval)(`(${source})`)({ ...desktop, ...kept }, ...args) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

createInterface({ input: process.stdin })
  .on('line', async (line) => process.stdout.write(`${JSON.stringify(await answer(line))}\n`))
  .on('close', () => desktop.dispose().then(() => process.exit(0)));
