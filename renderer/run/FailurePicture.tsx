import { useState, type ReactNode } from 'react';
import type { RunPicture } from '../../recorder/contract/run-log';
import { Dialog } from '../ui/Dialog';
import { PictureButtons } from '../ui/PictureButtons';
import { urlOf } from '../ui/png';

const DIALOG_PADDING = 34;
const NARROWEST_DIALOG = 320;

/** The target window as it was when a run failed: small in the log, and at full size after a click. */
export function FailurePicture({ picture }: { picture: RunPicture }): ReactNode {
  const [open, setOpen] = useState(false);
  const name = `${picture.title || 'The window'} when the run failed`;
  const width = Math.max(NARROWEST_DIALOG, picture.width / devicePixelRatio + DIALOG_PADDING);
  return (
    <div className="failure-picture">
      <button type="button" className="thumbnail" title="Show it at full size" onClick={() => setOpen(true)}>
        <img src={urlOf(picture)} alt={name} />
      </button>
      <PictureButtons title={picture.title} png={() => picture.png} />
      {open && (
        <Dialog title={name} width={width} onClose={() => setOpen(false)}>
          <img className="full-picture" src={urlOf(picture)} alt={name} />
          <p className="muted">Password boxes, secrets and other programs’ windows are painted grey.</p>
        </Dialog>
      )}
    </div>
  );
}
