<script lang="ts" module>
  import type { ErrorCode } from '#shared/urp/client/errors.ts';

  const DISMISSED = 'The person who runs it disconnected you. Have a word with them before you come back.';
  const KEPT_OUT: Partial<Record<ErrorCode, readonly [title: string, text: string]>> = {
    kicked: ['You were removed from the party', DISMISSED],
    banned: ['You were banned from the party', DISMISSED],
    'relay-closed': [
      'The door is closed for now',
      'Ask the host to let new players in. This page keeps trying.',
    ],
    'relay-full': ['The party is full', 'You will be let in as soon as there is room.'],
    'address-full': ['Too many tabs are open', 'Close the party’s other tabs. This page keeps trying.'],
    stopping: ['The party has stopped', 'You will be back in if it starts again.'],
    unreachable: ['Looking for the party…', 'Check that you are on the party’s Wi-Fi.'],
  };
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Greeting } from '#shared/contract/guests.ts';
  import Farewell from '../ui/Farewell.svelte';
  import { News } from './news.svelte.ts';
  import { Presence } from './presence.svelte.ts';
  import TurnedOff from './TurnedOff.svelte';
  import Welcome from './Welcome.svelte';

  let { children }: { children: Snippet<[me: Greeting, presence: Presence, news: News]> } = $props();

  const presence = new Presence();
  const news = new News();
  const keptOut = $derived(presence.trouble && KEPT_OUT[presence.trouble]);

  $effect(() => (presence.me ? undefined : news.follow()));
</script>

<svelte:head><title>{news.lobby?.brand || 'Partyline'}</title></svelte:head>

{#if presence.me}
  {@render children(presence.me, presence, news)}
{:else if news.isOff}
  <TurnedOff />
{:else if !presence.name}
  <Welcome lobby={news.lobby} name="" onname={(name) => presence.rename(name)} />
{:else if keptOut}
  <Farewell title={keptOut[0]}>
    <p>{keptOut[1]}</p>
    {#if presence.isDismissed}
      <button class="button quiet" onclick={() => presence.knock()}>Join again</button>
    {/if}
  </Farewell>
{/if}
