import { useEffect, type ReactNode } from 'react';
import type { Point } from '../../../native-bridge/desktop/model';
import { MAGNIFIER_REACH } from '../../../recorder/contract/pictures';
import { api } from '../../state/api';
import { useLive } from '../../state/live';
import { refresher } from '../../state/refresher';
import { Copyable } from '../../ui/Copyable';
import { MAGNIFIER_SIDE } from './pixels';

export interface Spot {
  /** Row by row, as 0xRRGGBB. */
  colours: number[];
  point: Point;
  /** What the point is measured from. */
  origin: 'window' | 'screen';
}

function css(colour: number): string {
  return `#${colour.toString(16).toUpperCase().padStart(6, '0')}`;
}

/** Reports the screen under the pointer whenever that moves outside Casement. Freezing the live strip holds it. */
export function useScreenSpots(report: (spot: Spot) => void): void {
  useEffect(() => {
    const isOutside = (): boolean => !document.documentElement.matches(':hover');
    const look = refresher(
      async () => {
        const point = useLive.getState().shown?.pointer.screen;
        if (!point || !isOutside()) return;
        const colours = await api.magnify(point);
        if (isOutside()) report({ colours, point, origin: 'screen' });
      },
      // A locked screen has no colours, and nobody is looking.
      () => undefined,
    );
    return useLive.subscribe(({ shown }, before) => {
      const [now, then] = [shown?.pointer.screen, before.shown?.pointer.screen];
      if (now?.x !== then?.x || now?.y !== then?.y) look();
    });
  }, [report]);
}

function Reading({ colours, point, origin }: Spot): ReactNode {
  const colour = colours[Math.floor(colours.length / 2)] ?? 0;
  return (
    <>
      <div role="group" aria-label="Colour">
        <span className="swatch" style={{ background: css(colour) }} />
        <Copyable className="mono" value={css(colour)} />
        <Copyable className="muted" value={[colour >> 16, (colour >> 8) & 0xff, colour & 0xff].join(', ')} />
      </div>
      <div role="group" aria-label="Position">
        <span className="muted">{origin === 'window' ? 'In window' : 'On screen'}</span>
        <Copyable value={`${point.x}, ${point.y}`} />
      </div>
    </>
  );
}

/** `name` is that of the control at the spot. */
export function Magnifier({
  spot,
  name,
  isLive,
}: {
  spot: Spot | null;
  name: string;
  isLive: boolean;
}): ReactNode {
  return (
    <section className="magnifier" aria-label="Magnifier">
      <svg viewBox={`0 0 ${MAGNIFIER_SIDE} ${MAGNIFIER_SIDE}`} shapeRendering="crispEdges" aria-hidden>
        {spot?.colours.map((colour, at) => (
          <rect
            key={at}
            x={at % MAGNIFIER_SIDE}
            y={Math.floor(at / MAGNIFIER_SIDE)}
            width={1}
            height={1}
            fill={css(colour)}
          />
        ))}
        {spot &&
          ['outer', 'inner'].map((ring) => (
            <rect key={ring} className={ring} x={MAGNIFIER_REACH} y={MAGNIFIER_REACH} width={1} height={1} />
          ))}
      </svg>
      <div className="magnifier-text">
        <div className="magnifier-name" role="status" title={name}>
          {name}
        </div>
        {spot ? (
          <Reading {...spot} />
        ) : (
          <span className="muted">Point at the picture{isLive && ', or at the screen'}.</span>
        )}
      </div>
    </section>
  );
}
