import type { Command } from '../recorder/contract/command';
import { messageOf } from '../recorder/message-of';
import type { Reply } from '../recorder/contract/page-bridge';

export type Handler = (...args: unknown[]) => unknown;

export interface GateOptions<Sender> {
  commands: Record<string, Command>;
  trusts(sender: Sender): boolean;
  handlerOf(name: string): Handler | undefined;
}

/** The only way from the page into the main process: it checks the sender, the name and the payload. */
export function createGate<Sender>(
  options: GateOptions<Sender>,
): (sender: Sender, name: unknown, args: unknown) => Promise<Reply> {
  const commands = new Map(Object.entries(options.commands));

  return async (sender, name, args) => {
    if (!options.trusts(sender)) return { ok: false, message: "Refused: the sender is not Casement's page." };
    const command = typeof name === 'string' ? commands.get(name) : undefined;
    const handler = command && options.handlerOf(name as string);
    if (!command || !handler) return { ok: false, message: 'Refused: there is no such command.' };

    const checked = command.args.safeParse(args);
    if (!checked.success) {
      const issue = checked.error.issues[0]?.message;
      return { ok: false, message: `Refused: wrong arguments for ${name as string}. ${issue}` };
    }
    try {
      return { ok: true, value: await handler(...checked.data) };
    } catch (error) {
      return { ok: false, message: messageOf(error) };
    }
  };
}
