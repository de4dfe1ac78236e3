import { z } from 'zod';
import type { Binary } from '../../native-bridge/binary/binary';
import type { Section } from '../../native-bridge/binary/facts';
import type { LoadedBinary } from '../../native-bridge/binary/loaded-binary';
import type { Plain } from '../../native-bridge/binary/report';
import type { ProcessInfo } from '../../native-bridge/desktop/model';
import { takes } from './command';
import type { ModuleRow } from './properties';

type FileFacts = Pick<
  Binary,
  | 'format'
  | 'bits'
  | 'machine'
  | 'type'
  | 'fileSize'
  | 'mappedSize'
  | 'properties'
  | 'hasLineData'
  | 'interpreter'
>;

/** Addresses are those in the process. */
export interface ModuleFacts extends Plain<Omit<LoadedBinary, 'binary' | 'contains' | 'resolve'>> {
  /** Null when the file cannot be read; `problem` says why. */
  file: (FileFacts & { sections: Plain<Section>[] }) | null;
}

export const NAME_LISTS = ['symbols', 'exports', 'imports'] as const;
export type NameList = (typeof NAME_LISTS)[number];

export interface NameRow {
  name: string;
  /** In the process. */
  address: string | null;
  /** A symbol's kind and section, an export's ordinal and forwarder, or an import's library. */
  note: string;
}

export interface Place {
  module: { name: string; base: string };
  section: string | null;
  symbol: string | null;
  /** Such as `user32.dll!GetMessageW+0x1c`. */
  text: string;
}

const pid = z.int().min(0).max(0xffffffff);
const address = z.string().regex(/^0x[\da-f]{1,16}$/i);

/** A module is named by its process and base address. One that is no longer loaded is an error. */
export const processesCommands = {
  /** By ID, or by file name with or without `.exe`. */
  processesCalled: takes(z.string().max(1024)).gives<ProcessInfo[]>(),
  /** Sorted by base. None once the process has ended. */
  modulesOfProcess: takes(pid).gives<ModuleRow[]>(),
  moduleFacts: takes(pid, address).gives<ModuleFacts>(),
  /** The first so many whose name or note holds the text. A list may have millions. */
  moduleNames: takes(
    pid,
    address,
    z.enum(NAME_LISTS),
    z.string().max(1000),
    z.int().min(1).max(100_000),
  ).gives<{
    rows: NameRow[];
    matching: number;
  }>(),
  /** Null where no module is. */
  resolveAddress: takes(pid, address).gives<Place | null>(),
};
