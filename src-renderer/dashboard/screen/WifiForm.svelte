<!-- The network for the big screen's second code. The host never sends its password back. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Wifi } from '#shared/contract/wifi.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  const BLANK = { name: '', password: '', isHidden: false };

  const host = useHost();
  let saved: string | undefined = $state();
  let draft = $state({ ...BLANK });
  let fault: string | undefined = $state();

  async function change(wifi: Wifi | undefined): Promise<void> {
    const reply = await host.send({ type: 'change-wifi', wifi });
    fault = reply.ok ? undefined : reply.error;
    if (!reply.ok) return;
    saved = wifi?.name;
    draft = { ...BLANK };
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void change({ ...draft });
  }

  onMount(async () => {
    const reply = await host.send({ type: 'describe-wifi' });
    if (reply.ok) saved = reply.result.name;
  });
</script>

<form class="stack" {onsubmit}>
  <div>
    <h3>A code that joins your Wi-Fi</h3>
    <p class="muted small">
      Only a screen on this computer gets it, and shows the password to everyone in the room.
    </p>
  </div>
  {#if saved}
    <div class="row">
      <p class="grow">The screen has a code for <strong>{saved}</strong></p>
      <button class="button" type="button" onclick={() => change(undefined)}>Remove the code</button>
    </div>
  {:else}
    <div class="pair">
      <label>
        Network name
        <input class="input" autocomplete="off" spellcheck="false" bind:value={draft.name} />
      </label>
      <label>
        Password
        <input class="input" autocomplete="off" spellcheck="false" bind:value={draft.password} />
      </label>
    </div>
    <div class="row apart">
      <label class="row"><input type="checkbox" bind:checked={draft.isHidden} />It is a hidden network</label>
      <button class="button primary">Add the code</button>
    </div>
  {/if}
  {#if fault}<Notice tone="danger" text={fault} />{/if}
</form>

<style>
  form {
    padding-top: 16px;
    border-top: 1px solid var(--line);
  }

  h3 {
    font: inherit;
    font-weight: 600;
  }

  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }

  [type='checkbox'] {
    accent-color: var(--accent);
  }
</style>
