export const shellCommands = {};

export type ShellEvents = object;
