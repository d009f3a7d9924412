import type { GuestView } from '#shared/contract/guests.ts';
import { Hud } from './hud.svelte.ts';
import { Input } from './input.svelte.ts';
import { gatewayPath, Link, type LinkListener, type Trouble } from './link.ts';
import { sounds } from './sounds.svelte.ts';
import type { Controls, Prompt, Result } from './types.ts';

export interface Connecting extends LinkListener {
  /** A port's name or number. Left out, it is the service's first. */
  readonly port?: string | number;
}

/** All that a game asks of the page. */
export class Frame extends Hud {
  readonly id: string;
  readonly me: GuestView;
  readonly input: Input;
  prompt = $state.raw<Prompt & { readonly outcome?: Result['outcome'] }>();
  /** What keeps a link from the host, and the way to try again now. */
  trouble = $state.raw<Trouble & { retry(): void }>();

  constructor(id: string, me: GuestView, controls: Controls = {}) {
    super();
    this.id = id;
    this.me = me;
    this.input = new Input(controls);
  }

  connect(listener: Connecting): Link {
    const link: Link = new Link(gatewayPath(this.id, this.me.name, listener.port), listener, (trouble) => {
      this.trouble = trouble && { ...trouble, retry: () => link.reopen() };
    });
    this.untilStopped(() => link.close());
    return link;
  }

  /** Shows the waiting room. Call it again whenever that changes. */
  wait(prompt: Prompt): void {
    this.prompt = prompt;
  }

  /** Takes the waiting room or the result away. */
  begin(): void {
    this.prompt = undefined;
  }

  /** Shows a result. Calling it again changes the words without the tune. */
  finish({ again, actions = [], ...result }: Result): void {
    if (!this.prompt?.outcome) sounds.play(result.outcome === 'lost' ? 'lose' : 'win');
    this.prompt = { ...result, actions: [{ label: 'Play again', run: again }, ...actions] };
  }
}
