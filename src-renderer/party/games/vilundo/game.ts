import type { Reply } from '#shared/games/vilundo/packets.ts';
import { encodeOpening, encodeRequest, ReplyReader } from '#shared/games/vilundo/page-codec.ts';
import { GUEST_PASS, passIn, type Pass } from '#shared/games/vilundo/pass.ts';
import { remembered } from '#party/memory.ts';
import type { Game } from '#party/play/game.ts';
import { panelOf } from '#party/play/types.ts';
import Chat from './Chat.svelte';
import { Talk } from './talk.svelte.ts';
import { PARROT } from './threads.svelte.ts';

/** A link is put away at once, so that its secret is neither seen nor passed on with the address. */
function takePass(): Pass | undefined {
  const fresh = passIn(location.hash);
  if (!fresh) return passIn(remembered.vilundoPass.read() ?? '');
  remembered.vilundoPass.write(location.hash);
  history.replaceState(null, '', location.pathname);
  return fresh;
}

export const game: Game = {
  rules: [
    'Tap a room to talk to everyone in it.',
    'Tap a person to whisper to them alone.',
    'Nobody about? The parrot has a word game.',
  ],

  play(frame) {
    let pass = takePass();
    let reader = new ReplyReader();
    const talk = new Talk((request) => link.send(encodeRequest(request)));
    const link = frame.connect({
      opened() {
        reader = new ReplyReader();
        talk.cutOff();
        link.send(encodeOpening(pass ?? GUEST_PASS));
      },
      received: (bytes) => reader.read(bytes).forEach(take),
      lost: () => talk.cutOff(),
    });

    function retry(): void {
      frame.begin();
      link.reopen();
    }

    function visitParrot(): void {
      frame.begin();
      talk.go(PARROT);
    }

    /** Coming back unasked would put out whoever else has this account, who would then do the same. */
    function stayOut(title: string, note: string, way = 'Try again'): void {
      link.close();
      talk.cutOff();
      const parrot = { label: 'Play with the parrot', run: visitParrot };
      frame.wait({ title, note, actions: [{ label: way, run: retry }, parrot] });
    }

    function take(reply: Reply): void {
      if (reply.type !== 'login-refused' && reply.type !== 'farewell') {
        talk.take(reply);
      } else if (reply.reason === 'wrong-token') {
        remembered.vilundoPass.write((pass = undefined));
        stayOut('Your link no longer works', 'Ask the host for a new one.', 'Chat as a guest');
      } else if (reply.reason === 'banned') {
        stayOut('You are banned from the chat', 'Have a word with the host.');
      } else if (reply.reason === 'kicked') {
        stayOut('You were signed out', 'The host did that, or your link was opened elsewhere.', 'Come back');
      } else if (reply.reason === 'other') {
        stayOut('This chat is by invitation', 'Ask the host for your link, or for a code to scan.');
      }
    }

    function followLink(): void {
      pass = takePass();
      retry();
    }

    addEventListener('hashchange', followLink);
    return {
      panel: panelOf(Chat, { talk, frame }),
      stop: () => removeEventListener('hashchange', followLink),
    };
  },
};
