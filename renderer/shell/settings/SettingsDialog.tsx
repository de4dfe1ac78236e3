import './settings.css';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { places } from '../layout/registry';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';

export const useSettingsOpen = create<boolean>(() => false);

const close = (): void => useSettingsOpen.setState(false, true);

export function SettingsDialog(): ReactNode {
  if (!useSettingsOpen()) return null;
  return (
    <Dialog
      title="Settings"
      onClose={close}
      footer={
        <Button variant="primary" onClick={close}>
          Done
        </Button>
      }
    >
      {places.settingsSections.map(({ id, title, Component }) => (
        <section key={id} className="settings-section" aria-label={title}>
          <h3>{title}</h3>
          <Component />
        </section>
      ))}
    </Dialog>
  );
}
