import { takes } from './command';

export const platformCommands = {
  launchPractice: takes().gives(),
  /** What this session keeps the desktop from doing, as sentences for the user. */
  desktopLimits: takes().gives<string[]>(),
};
