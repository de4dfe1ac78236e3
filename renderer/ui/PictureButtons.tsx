import { Copy, Save } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../state/api';
import { Button } from './Button';
import { toast } from '../state/toast';

interface Props {
  /** What a saved file is named after. */
  title: string;
  /** Gives the PNG file, in base 64. */
  png(): Promise<string> | string;
}

export function PictureButtons({ title, png }: Props): ReactNode {
  async function copy(): Promise<void> {
    await api.copyPicture(await png());
    toast('Copied the picture.');
  }
  async function save(): Promise<void> {
    const path = await api.savePicture(await png(), title.slice(0, 1000));
    if (path !== null) toast(`Saved ${path}`);
  }
  return (
    <>
      <Button icon={Copy} title="Copy the picture" onClick={copy} />
      <Button icon={Save} title="Save the picture" onClick={save} />
    </>
  );
}
