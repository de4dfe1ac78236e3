import { machine } from 'node:os';
import { Process as Program } from '../index';
import { callable, invalidArguments, requireType, wholeNameFilter, withForwardSlashes } from './convention';
import { Module } from './module';
import { quietly } from './quietly';
import { Window } from './window';

class RobotProcess {
  #program: Program | null = null;

  constructor(source: number | RobotProcess = 0) {
    if (source instanceof RobotProcess) this.#program = source.#program;
    else this.open(source);
  }

  static getList(name?: string): Process[] {
    return Program.findAll(wholeNameFilter(name))
      .map(({ pid }) => Process(pid))
      .filter((process) => process.isValid());
  }

  static getCurrent(): Process {
    return Process(process.pid);
  }

  static isSys64Bit(): boolean {
    return /64|s390x/.test(machine() + process.arch);
  }

  open(pid: number): boolean {
    requireType('number', pid);
    const program = Number.isInteger(pid) && pid > 0 && pid < 2 ** 32 ? new Program(pid) : null;
    this.#program = program?.isRunning ? program : null;
    return this.#program !== null;
  }

  close(): void {
    this.#program = null;
  }

  isValid(): boolean {
    return this.#program?.isRunning ?? false;
  }

  hasExited(): boolean {
    return !this.isValid();
  }

  is64Bit(): boolean {
    return this.#program?.bitness === 64;
  }

  isDebugged(): boolean {
    return this.#program?.isDebugged ?? false;
  }

  getPID(): number {
    return this.#program?.pid ?? 0;
  }

  getName(): string {
    return this.#program?.name ?? '';
  }

  getPath(): string {
    return withForwardSlashes(this.#program?.path ?? '');
  }

  exit(): void {
    quietly(() => this.#program?.exit());
  }

  kill(): void {
    quietly(() => this.#program?.kill());
  }

  getModules(name?: string): Module[] {
    const filter = wholeNameFilter(name);
    return (quietly(() => this.#program?.modules(filter)) ?? []).map((module) =>
      Module(this.clone(), module.name, withForwardSlashes(module.path), Number(module.base), module.size),
    );
  }

  getWindows(title?: string): Window[] {
    const query = { title: wholeNameFilter(title) };
    return (this.#program?.windows(query) ?? []).map(({ handle }) => Window(handle));
  }

  eq(other: Process | number): boolean {
    if (other instanceof RobotProcess) return this.getPID() === other.getPID();
    if (typeof other !== 'number') throw invalidArguments('a Process or an ID');
    return this.getPID() === other;
  }

  ne(other: Process | number): boolean {
    return !this.eq(other);
  }

  clone(): Process {
    return Process(this);
  }
}

export type Process = RobotProcess;
export const Process = callable(RobotProcess);
