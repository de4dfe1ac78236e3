import './ui/theme.css';
import './ui/ui.css';
import { createRoot } from 'react-dom/client';
import { connectEvents } from './state/api';
import { connectCommands } from './shell/commands/connect';
import { FEATURES } from './features';
import { App } from './shell/layout/App';
import { connectShell } from './state/shell';

async function start(root: HTMLElement): Promise<void> {
  connectEvents();
  await connectShell();
  for (const setUp of FEATURES) setUp();
  connectCommands();
  createRoot(root).render(<App />);
}

void start(document.getElementById('root') as HTMLElement);
