// Which accessible object an X11 window is. AT-SPI knows no window IDs, so process, title and place decide.
import { AutomationError, orNull } from '../../desktop/automation';
import type { Handle, Rect, WindowInfo } from '../../desktop/model';
import { daemonCall, SERVICE_TIMEOUT, type Bus } from './bus';
import { addressesOf, extents, method, property, rectOf, ROOT_PATH, textOf, type Address } from './objects';

export interface AtspiRef extends Address {
  window: Handle;
  /** Screen pixels for each of the toolkit's. */
  scale: number;
  /** The toolkit does not know where its window is, so rectangles count from that. */
  inWindow: boolean;
}

const REGISTRY = { to: 'org.a11y.atspi.Registry', path: ROOT_PATH };
/** An object may or may not count the title bar and the shadow as its own. */
const FRAME_SLACK = 200;
const NOT_ON_THE_BUS =
  'The program serves no accessible elements. A Qt program does when it is started with QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1.';

/** Only the bus is asked for process IDs, so a program that hangs holds up nobody else. */
function applicationsOf(bus: Bus, pid: number): Address[] {
  const all = addressesOf(
    orNull(() => bus.call(method(REGISTRY, 'Accessible.GetChildren'), SERVICE_TIMEOUT)),
  );
  const pids = bus.callAll(all.map(({ to }) => daemonCall('GetConnectionUnixProcessID', to)));
  return all.filter((_, index) => pids[index] === pid);
}

/** Null when the program lists no such window. */
export function frameOf(bus: Bus, window: WindowInfo, client: Rect): AtspiRef | null {
  const applications = applicationsOf(bus, window.pid);
  if (applications.length === 0) throw new AutomationError(NOT_ON_THE_BUS);
  const frames = bus
    .callAll(applications.map((each) => method(each, 'Accessible.GetChildren')))
    .flatMap(addressesOf);
  const answers = bus.callAll(
    frames.flatMap((each) => [property(each, 'Accessible', 'Name'), extents(each, false)]),
  );
  const candidates = frames.map((frame, index) => {
    const { x, y, width, height } = rectOf(answers[2 * index + 1]);
    const scale = Math.max(1, Math.round(client.width / Math.max(1, width)));
    const inWindow = x === 0 && y === 0 && (window.rect.x !== 0 || window.rect.y !== 0);
    const distance =
      Math.abs(width * scale - client.width) +
      Math.abs(height * scale - client.height) +
      (inWindow ? 0 : Math.abs(x * scale - client.x) + Math.abs(y * scale - client.y));
    const hasTitle = textOf(answers[2 * index]) === window.text;
    return { ref: { ...frame, window: window.handle, scale, inWindow }, distance, hasTitle };
  });
  const [best] = candidates
    .filter(({ hasTitle, distance }) => hasTitle || distance < FRAME_SLACK)
    .sort((a, b) => a.distance - b.distance + FRAME_SLACK * (Number(b.hasTitle) - Number(a.hasTitle)));
  return best?.ref ?? null;
}
