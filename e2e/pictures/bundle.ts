import { build } from 'esbuild';
import { NODE_BUNDLE } from '../../scripts/build/bundles';

export async function bundleConversions(outfile: string) {
  await build({ ...NODE_BUNDLE, entryPoints: ['e2e/pictures/conversions.ts'], outfile });
  return outfile;
}
