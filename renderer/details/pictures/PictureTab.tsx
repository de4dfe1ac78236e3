import './picture.css';
import { Camera, Crop, ImageOff, Scan, SquareDashed, type LucideIcon } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { intersection, relativeTo } from '../../../native-bridge/geometry';
import type { Handle, WindowInfo } from '../../../native-bridge/desktop/model';
import { printId } from '../../../recorder/language/print';
import { describeControl } from '../../../recorder/snapshot/names';
import { useSelection } from '../../state/selection';
import { findIn, shownSnapshot, useSnapshots } from '../../state/snapshots';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { showError } from '../../state/toast';
import { Magnifier, useScreenSpots, type Spot } from './Magnifier';
import { PictureButtons } from '../../ui/PictureButtons';
import { cutOut, useSampler } from './pixels';
import { isUnderCasement, selectFromStill, stillsOf, takeStill, useStills, type Still } from './stills';
import { StillView, type Cursor } from './StillView';

/** A picture this young is not taken again unasked. */
const FRESH_TIME = 2000;
/** A selection that follows an arrow key has its picture taken only where it rests. */
const SETTLE_TIME = 150;

const useView = create(() => ({ outlined: true, cropped: false, actualSize: false }));

function Toggle(props: {
  option: keyof ReturnType<typeof useView.getState>;
  icon: LucideIcon;
  title: string;
}): ReactNode {
  const { option, ...rest } = props;
  const on = useView((view) => view[option]);
  return (
    <Button variant="quiet" aria-pressed={on} onClick={() => useView.setState({ [option]: !on })} {...rest} />
  );
}

function titleOf({ window }: Still): string {
  return window.text || window.className;
}

function nameOf(still: Still, target: WindowInfo): string {
  if (target === still.window) return `${titleOf(still)} · ${target.className}`;
  const id = target.controlId !== 0 && printId(target.controlId);
  return [describeControl(still.controls, target), target.className, id].filter(Boolean).join(' · ');
}

/** Those of the snapshot that is shown, or else those taken of open windows. */
function useStillsOnOffer(): { stills: Still[]; isLive: boolean } {
  const shown = useSnapshots(shownSnapshot);
  const taken = useStills((state) => state.stills);
  return useMemo(() => ({ stills: shown ? stillsOf(shown) : taken, isLive: !shown }), [shown, taken]);
}

function StillChooser({ shown }: { shown?: Still }): ReactNode {
  const { stills, isLive } = useStillsOnOffer();
  function choose(handle: Handle): void {
    const still = stills.find(({ window }) => window.handle === handle);
    if (still) selectFromStill(still, still.window, null).catch(showError);
  }
  if (stills.length === 0) return null;
  return (
    <select
      className="input"
      aria-label="Pictures taken"
      value={shown?.window.handle ?? 0}
      onChange={({ target }) => choose(Number(target.value))}
    >
      {!shown && <option value={0}>{isLive ? 'Earlier pictures' : 'Other pictures'}</option>}
      {stills.map((still) => (
        <option key={still.window.handle} value={still.window.handle}>
          {titleOf(still).slice(0, 60)}
          {isLive && `, ${new Date(still.time).toLocaleTimeString()}`}
        </option>
      ))}
    </select>
  );
}

function Notice({ text, window }: { text: string; window: Handle }): ReactNode {
  const canRaise = useSelection(({ gone, details }) => !gone && details?.window.visible) && !shownSnapshot();
  return (
    <div className="banner warning" role="status">
      <span>{text}</span>
      {canRaise && (
        <Button
          title="Bring the window to the front and take its picture"
          onClick={() => takeStill(window, true)}
        >
          Bring to front
        </Button>
      )}
    </div>
  );
}

function ShownStill({
  still,
  problem,
  isLive,
}: {
  still: Still;
  problem: string | null;
  isLive: boolean;
}): ReactNode {
  const { handle, gone } = useSelection();
  const { outlined, cropped, actualSize } = useView();
  const { picture } = still;
  const sample = useSampler(picture);
  const [cursor, setCursor] = useState<Cursor | null>(null);
  /** What the magnifier goes back to, so that the pointer can leave to copy the colour. */
  const [resting, setResting] = useState<Spot | null>(null);
  useScreenSpots(setResting);

  const selected = still.controls.find((control) => control.handle === handle && control.visible);
  const area = (cropped && selected && intersection(selected.rect, picture.rect)) || picture.rect;
  const spotAt = ({ point }: Cursor): Spot | null =>
    sample && { colours: sample(point), point: relativeTo(still.window.rect, point), origin: 'window' };
  function choose(chosen: Cursor): void {
    setResting(spotAt(chosen));
    selectFromStill(still, chosen.target, chosen.point).catch(showError);
  }
  const named = cursor?.target ?? (resting?.origin === 'screen' ? undefined : selected);
  const notice = problem ?? (picture.obscured ? 'Part of it was covered or off the screen.' : null);

  return (
    <>
      <div className="pane-bar picture-bar">
        {isLive && (
          <Button
            variant="quiet"
            icon={Camera}
            title="Take the picture again"
            disabled={gone}
            onClick={() => takeStill(still.window.handle)}
          />
        )}
        <StillChooser shown={still} />
        <Toggle option="outlined" icon={SquareDashed} title="Outline the controls" />
        <Toggle option="cropped" icon={Crop} title="Only the selected control" />
        <Toggle option="actualSize" icon={Scan} title="Actual size" />
        <PictureButtons title={titleOf(still)} png={() => cutOut(picture, area)} />
      </div>
      {notice && !gone && <Notice text={notice} window={still.window.handle} />}
      <StillView
        {...{ still, area, outlined, actualSize, selected, cursor }}
        onMove={setCursor}
        onChoose={choose}
      />
      <Magnifier
        isLive={isLive}
        spot={cursor ? spotAt(cursor) : resting}
        name={named ? nameOf(still, named) : ''}
      />
    </>
  );
}

/** Takes the picture of a newly selected window, or of one that has gained the selected control. */
function useFreshStill(window: Handle, isMissing: boolean): void {
  useEffect(() => {
    if (window === 0) return;
    const timer = setTimeout(() => {
      const { stills, taking } = useStills.getState();
      const still = stills.find((each) => each.window.handle === window);
      const isBest = still && (Date.now() - still.time < FRESH_TIME || isUnderCasement(still.picture.rect));
      if (taking !== window && (isMissing || !isBest)) takeStill(window);
    }, SETTLE_TIME);
    return () => clearTimeout(timer);
  }, [window, isMissing]);
}

export function PictureTab(): ReactNode {
  const { handle, details, gone, previewing } = useSelection();
  const { stills, isLive } = useStillsOnOffer();
  const lastProblem = useStills((state) => (isLive ? state.problem : null));
  const [holder, then] = findIn(stills, handle) ?? [];
  const window = holder?.window.handle ?? (handle === 0 ? 0 : (details?.window.handle ?? 0));
  const still = stills.find((each) => each.window.handle === window);
  const problem = lastProblem?.window === window ? lastProblem.text : null;
  const isMissing = !then?.visible && details?.info.handle === handle && details.info.visible;
  useFreshStill(gone || previewing || !isLive ? 0 : window, isMissing);

  if (still) return <ShownStill key={window} {...{ still, problem, isLive }} />;
  if (previewing) return <EmptyState icon={Camera} title="Pick it to take its picture" />;
  if (handle !== 0 && !gone && !problem && isLive)
    return <EmptyState icon={Camera} title="Taking its picture…" />;
  return (
    <>
      {problem && !gone && <Notice text={problem} window={window} />}
      <EmptyState icon={ImageOff} title="No picture">
        {handle === 0 && <p>Select a window or a control.</p>}
        {handle !== 0 && !isLive && <p>The snapshot holds none of this window.</p>}
        {gone && <p>It closed before one was taken.</p>}
        <StillChooser />
      </EmptyState>
    </>
  );
}
