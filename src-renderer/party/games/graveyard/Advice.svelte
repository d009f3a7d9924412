<script lang="ts">
  import type { Seated } from './seated.svelte.ts';

  let { seated }: { seated: Seated } = $props();
</script>

<div>
  <p>{seated.advice}</p>
  {#if seated.caller}
    <button class="button" onclick={() => seated.ask('again')}>
      <span class="one-line">Play {seated.caller}</span>
    </button>
  {:else if seated.advice}
    <button class="button quiet" onclick={() => seated.offerToResign()}>Give up</button>
  {/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    height: 76px;
    padding: 0 14px;
  }
  p {
    flex: 1;
    font-size: 0.9375rem;
    line-height: 1.25;
  }
  button {
    flex: none;
    max-width: 10em;
  }
  @media (orientation: landscape) {
    div {
      flex-direction: column;
      justify-content: center;
      height: auto;
      text-align: center;
    }
    p {
      flex: none;
      min-height: 4em;
    }
  }
</style>
