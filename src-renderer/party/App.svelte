<script lang="ts">
  import type { Component } from 'svelte';
  import { BIG_SCREEN_PATH } from '#shared/contract/big-screen.ts';
  import { PLAY_PATH } from '#shared/contract/gateway.ts';
  import type { Greeting } from '#shared/contract/guests.ts';
  import Door from './door/Door.svelte';
  import Front from './Front.svelte';
  import Lazy from './ui/Lazy.svelte';

  const [loadPlay] = Object.values(
    import.meta.glob<Component<{ id: string; me: Greeting }>>('./play/Play.svelte', { import: 'default' }),
  );
  const [loadScreen] = Object.values(
    import.meta.glob<Component>('./screen/Screen.svelte', { import: 'default' }),
  );

  const path = location.pathname.replace(/\/$/, '');
  const id = path.startsWith(PLAY_PATH) ? path.slice(PLAY_PATH.length) : undefined;
</script>

{#if path.toLowerCase() === `/${BIG_SCREEN_PATH}`}
  <Lazy load={loadScreen} props={{}} />
{:else}
  <Door>
    {#snippet children(me, presence, news)}
      {#if id}<Lazy load={loadPlay} props={{ id, me }} />{:else}<Front {me} {presence} {news} />{/if}
    {/snippet}
  </Door>
{/if}
