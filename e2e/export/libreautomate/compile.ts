// Microsoft's C# compiler, set as LibreAutomate's editor sets it.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../scripts/paths';
import { condaPackages } from '../../support/conda';
import { tool } from '../../support/tools';

export const FOLDER = path.join(ROOT, 'e2e/export/libreautomate');

const inOnly = (folder: string) => path.join(folder, readdirSync(folder)[0]!);

/** False on a machine without micromamba. Throws the compiler's errors. */
export async function compile(...args: string[]) {
  const files = await condaPackages('linux-64', ['dotnet-sdk=10', 'dotnet-runtime=10']);
  if (!files) return false;
  const root = path.join(files, 'lib/dotnet');
  const csc = path.join(inOnly(path.join(root, 'sdk')), 'Roslyn/bincore/csc.dll');
  const libraries = inOnly(path.join(inOnly(path.join(root, 'packs/Microsoft.NETCore.App.Ref')), 'ref'));
  const references = readdirSync(libraries).filter((name) => name.endsWith('.dll'));
  const flags = ['-nologo', '-unsafe', '-warn:0', '-debug:embedded', `-lib:${libraries}`, `-r:${references}`];
  const env = {
    ...process.env,
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  };
  await tool(
    { env },
    path.join(root, 'dotnet'),
    csc,
    ...flags,
    path.join(FOLDER, 'Globals.cs'),
    ...args,
  ).catch(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)));
  return true;
}
