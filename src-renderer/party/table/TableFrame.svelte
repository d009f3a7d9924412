<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Notice from '../ui/Notice.svelte';
  import { RECONNECTING } from '../words.ts';
  import type { Room } from './room.ts';

  interface Props {
    room: Room;
    isDark?: boolean;
    onleave: () => void;
    bar: Snippet;
    children: Snippet;
  }
  let { room, isDark = false, onleave, bar, children }: Props = $props();
</script>

<main class:night={isDark}>
  <h1 class="unseen">Table {room.code}</h1>
  <div class="bar">
    <button class="round" aria-label="Leave the table" onclick={onleave}><Icon path={ICONS.left} /></button>
    {@render bar()}
  </div>
  <div class="body">
    {@render children()}
    {#if !room.isConnected}<div class="trouble"><Notice text={RECONNECTING} /></div>{/if}
  </div>
</main>

<style>
  main {
    position: fixed;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    background: var(--page);
    color: var(--text);
  }
  /* Neon needs the dark, whatever the phone prefers. */
  .night {
    --page: var(--night);
    --card: #221b47;
    --line: #352c66;
    --text: #f4f2ff;
    --muted: #b4abdd;
    --accent-text: #c4b5ff;
    --accent-wash: #30266b;
    --danger: #ff8da1;
    --edge: #8177b8;
    --shadow: none;
    color-scheme: dark;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 4px;
    width: 100%;
    max-width: 720px;
    margin: 0 auto;
    padding: 6px 10px 6px 4px;
  }
  .body {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  /* It lies over the game, which must not change its size in mid-round. */
  .trouble {
    position: absolute;
    inset: 0 0 auto;
    z-index: 5;
  }
  /* A phone that is held sideways has no height to spare. An upright one with its keyboard out is narrower. */
  @media (min-width: 540px) and (max-height: 480px) {
    main {
      flex-direction: row;
    }
    .bar {
      flex-direction: column;
      width: auto;
      padding: 4px 6px 8px;
    }
  }
</style>
