<script lang="ts">
  import PromptCard from './PromptCard.svelte';
  import type { Game } from './game.ts';

  let { game, ondone }: { game: Game; ondone: () => void } = $props();

  const keys = $derived([
    ...(game.controls?.stick ? ['Arrows or WASD: move'] : []),
    ...(game.controls?.buttons ?? []).map(
      ({ name, keys }) => `${keys[0]?.replace(/^Key|Left$/, '')}: ${name}`,
    ),
  ]);
</script>

<PromptCard prompt={{ title: 'How to play', actions: [{ label: 'Got it', run: ondone }] }}>
  <ol>
    {#each game.rules as rule (rule)}<li>{rule}</li>{/each}
  </ol>
  {#if keys.length > 0}<p class="muted">{keys.join(' · ')}</p>{/if}
</PromptCard>

<style>
  ol {
    display: grid;
    gap: 8px;
    padding-left: 1.2em;
    font-size: 0.9375rem;
    list-style: disc;
  }
  li::marker {
    color: var(--accent-text);
  }
  p {
    margin-top: 12px;
  }
  @media (hover: none) {
    p {
      display: none;
    }
  }
</style>
