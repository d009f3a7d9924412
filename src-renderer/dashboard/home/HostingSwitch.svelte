<script lang="ts">
  import type { HostingState } from '#shared/contract/snapshot.ts';
  import { firewallPrompt } from '#shared/firewall-prompt.ts';
  import { plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { questions } from '../ui/questions.svelte.ts';

  const HEADLINES: Record<HostingState, string> = {
    stopped: 'Ready when you are',
    starting: 'Starting…',
    running: 'You’re hosting',
    stopping: 'Stopping…',
    recovering: 'Getting the party back…',
  };

  const host = useHost();
  const { state: hosting, users } = $derived(host.overview);
  const isOff = $derived(hosting === 'stopped' || hosting === 'starting');
  const isBusy = $derived(hosting === 'starting' || hosting === 'stopping');
  const prompt = $derived(firewallPrompt(host.about.platform, host.settings.network.bind));

  async function press(): Promise<void> {
    if (isBusy) return;
    // Why a start failed comes with the overview, and is shown with its remedy.
    if (isOff) await host.send({ type: 'start' });
    else if (users === 0 || (await confirmStop())) await host.attempt({ type: 'stop' });
  }

  function confirmStop(): Promise<boolean> {
    const text = `${plural(users, 'player')} will be disconnected, and every game will end.`;
    return questions.confirm({ title: 'Stop hosting?', text, action: 'Stop anyway' });
  }
</script>

<div class="switch" class:off={isOff}>
  <div class="grow" aria-live="polite">
    <h1>{HEADLINES[hosting]}</h1>
    <p class="muted">
      “<bdi>{host.settings.brand}</bdi>” is {host.isHosting ? 'on' : 'off. Nobody can connect for now'}.
    </p>
  </div>
  <button class="button" class:primary={isOff} aria-disabled={isBusy} onclick={press}>
    <Icon name="power" size={isOff ? 52 : 20} />{isOff ? 'Start hosting' : 'Stop hosting'}
  </button>
  {#if isOff && prompt}<p class="muted prompt">{prompt}</p>{/if}
</div>

<style>
  .switch {
    display: flex;
    align-items: center;
    gap: 16px;
    margin-bottom: 4px;
  }

  p {
    margin-top: 4px;
  }

  button {
    min-height: 48px;
    padding: 0 24px;
    border-radius: 99px;
    font-size: 16px;
    font-weight: 600;
  }

  .off {
    flex-direction: column;
    gap: 60px;
    margin: 5vh 0 56px;
    text-align: center;
  }

  .off h1 {
    font-size: 36px;
  }

  .off p {
    margin-top: 8px;
    font-size: 16px;
  }

  .off .prompt {
    margin: -10px 0 -40px;
    font-size: inherit;
  }

  .off button {
    flex-direction: column;
    gap: 10px;
    width: 184px;
    height: 184px;
    outline-offset: 5px;
    box-shadow:
      0 0 0 14px color-mix(in srgb, var(--accent) 14%, transparent),
      0 0 0 30px color-mix(in srgb, var(--accent) 7%, transparent),
      0 18px 44px #6d4aff50;
    font-size: 17px;
  }
</style>
