// Where the page comes from, and all that it may not do.
import { app, protocol, session, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const SCHEME = 'casement';
const ORIGIN = `${SCHEME}://app/`;
export const PAGE_URL = `${ORIGIN}index.html`;

// Monaco writes style elements and attributes, so styles alone may be inline.
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
};

/** Must run before the app is ready. With a scheme of its own, 'self' is the bundle and not the whole disk. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

export function servePage(folder: string): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spell checker would fetch its dictionaries from the network.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);

  protocol.handle(SCHEME, async (request) => {
    const path = join(folder, new URL(request.url).pathname);
    const type = MEDIA_TYPES[extname(path)];
    const allowed = request.url.startsWith(ORIGIN) && path.startsWith(folder + sep);
    const body = allowed ? await readFile(path).catch(() => null) : null;
    if (!body || !type) return new Response('Not found', { status: 404 });
    return new Response(body, {
      headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_POLICY },
    });
  });
}

export function isFromPage(event: IpcMainInvokeEvent, page: WebContents): boolean {
  return event.sender === page && event.senderFrame === page.mainFrame && event.senderFrame.url === PAGE_URL;
}
