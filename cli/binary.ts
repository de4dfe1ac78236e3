import type { Command } from 'commander';
import { Binary } from '../native-bridge/binary/binary';
import { hex, parseAddress } from '../native-bridge/binary/facts';
import { BinaryError } from '../native-bridge/binary/reader';
import { describeLocation, plain, reportOf } from '../native-bridge/binary/report';
import { binaryText, type Listings } from './binary-text';
import { CliError } from './errors';
import { printable } from '../recorder/language/printable';

interface Options extends Listings {
  json?: boolean;
  address?: string;
}

function addressOf(text: string): bigint {
  const address = parseAddress(text);
  if (address !== null) return address;
  throw new CliError(`--address takes a hexadecimal address such as 0x401000, not "${text}".`, 2);
}

function located(binary: Binary, address: bigint, json = false): string {
  const location = binary.resolve(address);
  if (!location) {
    const { lowAddress, highAddress } = binary;
    const hint =
      lowAddress === null || highAddress === null
        ? 'It has no addresses until it is linked.'
        : `As linked, its regions lie between ${hex(lowAddress)} and ${hex(highAddress)}.`;
    throw new CliError(`${binary.name} has nothing at ${hex(address)}. ${hint}`, 1);
  }
  if (json) return JSON.stringify({ version: 1, ...plain({ address, ...location }) }, null, 2);
  const section = location.section && location.symbol ? ` in ${location.section.name}` : '';
  return printable(describeLocation(binary.name, location) + section);
}

function answer(file: string, options: Options): string {
  const address = options.address === undefined ? null : addressOf(options.address);
  const binary = Binary.open(file);
  if (address !== null) return located(binary, address, options.json);
  return options.json ? JSON.stringify(reportOf(binary), null, 2) : binaryText(binary, options);
}

export function addBinaryCommand(program: Command): void {
  program
    .command('binary')
    .description('describe a PE or ELF program, library or object file')
    .argument('<file>', 'the file to read')
    .option('--symbols', 'also list its symbols')
    .option('--exports', 'also list what it exports')
    .option('--imports', 'also list what it imports')
    .option('--address <hex>', 'only name the section and nearest symbol at a link-time address')
    .option('--json', 'print JSON, with every list')
    .action((file: string, options: Options) => {
      try {
        process.stdout.write(`${answer(file, options)}\n`);
      } catch (error) {
        throw error instanceof BinaryError ? new CliError(printable(error.message), 2) : error;
      }
    });
}
