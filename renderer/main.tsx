import './ui/theme.css';
import './ui/ui.css';
import { createRoot } from 'react-dom/client';
import { connectEvents } from './api';
import { connectCommands } from './commands/connect';
import { FEATURES } from './features';
import { App } from './layout/App';
import { connectShell } from './state/shell';

async function start(root: HTMLElement): Promise<void> {
  connectEvents();
  await connectShell();
  for (const setUp of FEATURES) setUp();
  connectCommands();
  createRoot(root).render(<App />);
}

void start(document.getElementById('root') as HTMLElement);
