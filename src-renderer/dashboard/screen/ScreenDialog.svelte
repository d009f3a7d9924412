<!-- What the big screens show, and the Wi-Fi code on them. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { BIG_SCREEN_PATH, WELCOME, type Programme, type Show } from '#shared/contract/big-screen.ts';
  import { plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import WifiForm from './WifiForm.svelte';

  const LOOK_MS = 1000;

  const { page, onclose }: { page: string; onclose: () => void } = $props();
  const host = useHost();
  let programme: Programme | undefined = $state.raw();
  let pick: string | undefined = $state();
  let unanswered = 0;

  async function look(): Promise<void> {
    const reply = await host.send({ type: 'screen-programme' });
    if (!reply.ok || unanswered > 0) return;
    programme = reply.result;
    pick = programme.pick;
  }

  async function choose(id: string | undefined): Promise<void> {
    pick = id;
    unanswered++;
    await host.attempt({ type: 'pick-for-screen', id });
    unanswered--;
    await look();
  }

  function detailOf(show: Show): string {
    const playing = `${show.players} playing`;
    return show.kind === 'table' ? `${show.host}’s table, ${playing}` : playing;
  }

  onMount(() => {
    void look();
    const timer = setInterval(() => void look(), LOOK_MS);
    return () => clearInterval(timer);
  });
</script>

{#snippet choice(id: string | undefined, title: string, detail: string)}
  <label class="row">
    <input type="radio" name="pick" checked={pick === id} onchange={() => choose(id)} />
    <span class="grow"><strong>{title}</strong><br /><span class="muted small">{detail}</span></span>
    {#if id && id === programme?.showing && programme.screens > 0}<span class="tag tinted-good">
        On now
      </span>{/if}
  </label>
{/snippet}

<Dialog title="The big screen" wide {onclose}>
  <p class="muted">
    {programme?.screens ? `${plural(programme.screens, 'screen')} connected.` : 'No screen is connected.'}
    A TV with a browser can open <strong>{page.replace(/^http:\/\//, '')}{BIG_SCREEN_PATH}</strong>
  </p>
  {#if programme}
    <fieldset>
      <legend>What it shows</legend>
      {@render choice(undefined, 'Follow the action', 'The busiest game. Private tables only if they ask.')}
      {@render choice(WELCOME, 'Welcome and standings', 'The large code, who is here, and who leads.')}
      {#each programme.shows as show (show.id)}{@render choice(show.id, show.title, detailOf(show))}{/each}
      {#if pick && pick !== WELCOME && !programme.shows.some(({ id }) => id === pick)}
        {@render choice(pick, 'Your last pick', 'It cannot be shown now, so the screen follows the action.')}
      {/if}
    </fieldset>
  {/if}
  <WifiForm />
</Dialog>

<style>
  fieldset {
    min-width: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 6px;
    padding: 0;
    font-weight: 600;
  }

  label {
    flex-wrap: nowrap;
    gap: 12px;
    padding: 7px 12px;
    border-radius: var(--radius-small);
    line-height: 1.3;
    overflow-wrap: anywhere;
    cursor: pointer;

    &:has(:checked) {
      background: var(--accent-soft);
    }

    strong {
      font-weight: 550;
    }
  }

  input {
    accent-color: var(--accent);
  }
</style>
