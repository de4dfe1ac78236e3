export const documentsCommands = {};

export type DocumentsEvents = object;
