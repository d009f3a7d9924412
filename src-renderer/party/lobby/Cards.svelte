<script lang="ts">
  import type { Pastime } from './pastimes.ts';
  import Picture from './Picture.svelte';

  interface Props {
    pastimes: readonly Pastime[];
    /** Left out, each card is a link to its game's page. */
    onpick?: (pastime: Pastime) => void;
  }
  let { pastimes, onpick }: Props = $props();
</script>

{#snippet face(pastime: Pastime)}
  <span class="picture"><Picture {pastime} /></span>
  <strong dir="auto">{pastime.title}</strong>
  <span class="blurb" dir="auto">{pastime.blurb}</span>
  {#if pastime.players}<span class="players">{pastime.players}</span>{/if}
  {#if pastime.company}
    <span class="company one-line">
      <span class="unseen">Playing now:</span> <bdi>{pastime.company}</bdi>
    </span>
  {/if}
{/snippet}

<ul>
  {#each pastimes as pastime (pastime.game)}
    <li>
      {#if onpick}
        <button class="card" onclick={() => onpick(pastime)}>{@render face(pastime)}</button>
      {:else}
        <a class="card" href={pastime.url}>{@render face(pastime)}</a>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(136px, 24%, 200px), 1fr));
    gap: 12px;
  }
  /* In two columns, an odd number would leave a hole. */
  @media (max-width: 460px) {
    li:first-child:nth-last-child(odd) {
      grid-column: span 2;
    }
  }
  .card {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: stretch;
    width: 100%;
    height: 100%;
    padding: 0 12px 11px;
    overflow: hidden;
    border-radius: 18px;
    background: var(--card);
    box-shadow: var(--shadow);
    text-align: left;
    overflow-wrap: anywhere;
    transition: scale 0.12s;
  }
  .card:active {
    scale: 0.97;
  }
  @media (hover: hover) {
    .card:hover {
      scale: 1.02;
    }
  }
  .picture {
    margin: 0 -12px 10px;
  }
  strong {
    line-height: 1.2;
    letter-spacing: -0.01em;
  }
  .blurb {
    margin: 3px 0 auto;
    color: var(--muted);
    font-size: 0.8125rem;
    line-height: 1.3;
  }
  .players,
  .company {
    font-size: 0.75rem;
    font-weight: 600;
  }
  .players {
    margin-top: 7px;
    color: var(--accent-text);
  }
  .company {
    position: absolute;
    top: 7px;
    left: 7px;
    max-width: calc(100% - 14px);
    padding: 3px 9px;
    border-radius: 12px;
    background: #0f0b24e6;
    color: #fff;
  }
  .company::before {
    content: '';
    display: inline-block;
    width: 7px;
    height: 7px;
    margin: 0 2px 1px 0;
    border-radius: 50%;
    background: #6cf58c;
    box-shadow: 0 0 6px #6cf58c;
  }
</style>
