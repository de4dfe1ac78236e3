export const bookmarksCommands = {};

export type BookmarksEvents = object;
