/** In a packaged app, the copy of a file that lies outside the archive, which only Electron itself can read. */
export function unpacked(file: string): string {
  return file.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');
}
