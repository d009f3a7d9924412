<script lang="ts">
  import { colorOf } from '#party/play/paint.ts';
  import Avatar from '#party/ui/Avatar.svelte';
  import parrot from './parrot.svg';
  import { PARROT } from './threads.svelte.ts';

  let { user, name, size }: { user: number; name: string; size: number } = $props();
</script>

{#if user === PARROT.target}
  <img src={parrot} alt="" width={size} height={size} />
{:else}
  <Avatar {name} {size} color={colorOf(user)} />
{/if}
