// Offers a picture of the picked spot, where no name leads to it.
import { Plus } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { INLINE_PICTURE } from '../../recorder/language/pictures';
import { printSelector } from '../../recorder/language/print';
import type { Suggestion } from '../../recorder/selectors/candidate';
import { api } from '../state/api';
import { useSelection } from '../state/selection';
import { shownSnapshot } from '../state/snapshots';
import { showError } from '../state/toast';
import { Button } from '../ui/Button';
import { insertSelector } from './suggestion';

async function insert(suggestion: Suggestion, png: string): Promise<void> {
  const selector = { picture: await api.addDocumentPicture(png) };
  const candidate = { selector, source: printSelector(selector), matches: 1, unique: true };
  insertSelector({ ...suggestion, description: null, offset: null }, { ...candidate, basis: 'name' });
}

export function PictureRow({ suggestion }: { suggestion: Suggestion }): ReactNode {
  const { handle, point, gone } = useSelection();
  const [best] = suggestion.candidates;
  const isNameless = !best || best.basis === 'index' || suggestion.offset !== null;
  const spot = isNameless && !gone && !shownSnapshot() ? point : null;
  const [taken, setTaken] = useState<{ spot: typeof spot; png: string | null }>();
  useEffect(() => {
    // The names that are listed do not depend on it, so a screen that cannot be read is no news.
    if (spot)
      api.pictureAt(handle, spot).then(
        (png) => setTaken({ spot, png }),
        () => undefined,
      );
  }, [handle, spot]);
  const png = spot && taken?.spot === spot && taken.png;
  if (!png) return null;
  return (
    <li>
      <span className="mono">
        ControlPicture{' '}
        <img
          src={INLINE_PICTURE + png}
          alt="What was picked"
          style={{ maxWidth: 160, verticalAlign: 'middle' }}
        />
      </span>
      <span className="note">
        <span className="badge success">1 match</span> by its looks
      </span>
      <Button
        icon={Plus}
        aria-label="Insert ControlPicture"
        title="Insert into the script"
        onClick={() => void insert(suggestion, png).catch(showError)}
      >
        Insert
      </Button>
    </li>
  );
}
