<!-- A table that draws only the rows in sight, and keeps them still while the operator aims at one. -->
<script lang="ts" generics="Item extends Keyed">
  import { tick, untrack, type Snippet } from 'svelte';
  import { driftOf, freshRows, heldRows, type Keyed, type Row, type Span } from './steady-rows.ts';

  interface Props {
    label: string;
    items: readonly Item[];
    /** Names the search and the order. When it changes, the table starts again from the top. */
    view?: string;
    /** For rows with nothing to aim at, whose order matters more. */
    flowing?: boolean;
    /** A CSS width for each column. */
    widths: readonly string[];
    head: Snippet;
    cells: Snippet<[item: Item, isGone: boolean]>;
    empty: Snippet;
  }

  const { label, items, view = '', flowing = false, widths, head, cells, empty }: Props = $props();

  const ROW_HEIGHT = 56;
  /** Drawn beyond each edge, so that Tab has a next row to go to. */
  const SPARE_ROWS = 6;

  let frame: HTMLElement | undefined = $state();
  let rows: readonly Row<Item>[] = $state.raw([]);
  let scrollTop = $state(0);
  let height = $state(0);
  let shownView: string | undefined;

  const inSight: Span = $derived([
    Math.floor(scrollTop / ROW_HEIGHT),
    Math.ceil((scrollTop + height) / ROW_HEIGHT),
  ]);
  const first = $derived(Math.max(inSight[0] - SPARE_ROWS, 0));
  const drawn = $derived(rows.slice(first, inSight[1] + SPARE_ROWS));

  $effect.pre(() => {
    const latest = { items, view };
    untrack(() => void show(latest.items, latest.view));
  });

  async function show(items: readonly Item[], view: string): Promise<void> {
    const isSameView = view === shownView;
    const hadFocus = frame?.matches(':focus-within');
    const isAimedAt = !flowing && frame?.matches(':has(tbody:hover, tbody :focus-visible), :focus-visible');
    scrollTop = frame?.scrollTop ?? 0;
    const next = isSameView && isAimedAt ? heldRows(rows, items, inSight) : freshRows(items);
    const drift = scrollTop > 0 ? driftOf(rows, next, inSight) * ROW_HEIGHT : 0;
    const lowestTop = next.length * ROW_HEIGHT;
    const wantedTop = isSameView ? Math.max(Math.min(scrollTop + drift, lowestTop), 0) : 0;
    const mustScroll = wantedTop !== scrollTop;
    [rows, shownView, scrollTop] = [next, view, wantedTop];
    await tick();
    if (frame && mustScroll) frame.scrollTop = wantedTop;
    scrollTop = frame?.scrollTop ?? 0;
    // The button that had the focus may have gone with its row.
    if (hadFocus && document.activeElement === document.body) frame?.focus({ preventScroll: true });
  }
</script>

{#snippet spacer(count: number)}
  {#if count > 0}<tr aria-hidden="true" style:height="{count * ROW_HEIGHT}px"></tr>{/if}
{/snippet}

{#if rows.length === 0}
  <div class="card">{@render empty()}</div>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div
    class="card frame"
    role="group"
    aria-label={label}
    tabindex="0"
    bind:this={frame}
    bind:clientHeight={height}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  >
    <table aria-label={label} aria-rowcount={rows.length + 1}>
      <colgroup>
        {#each widths as width, index (index)}<col style:width />{/each}
      </colgroup>
      <thead><tr aria-rowindex="1">{@render head()}</tr></thead>
      <tbody>
        {@render spacer(first)}
        {#each drawn as { item, isGone }, index (item.id)}
          <tr aria-rowindex={first + index + 2} class:muted={isGone} style:height="{ROW_HEIGHT}px">
            {@render cells(item, isGone)}
          </tr>
        {/each}
        {@render spacer(rows.length - first - drawn.length)}
      </tbody>
    </table>
  </div>
{/if}

<style>
  .frame {
    position: relative;
    max-height: var(--table-height, max(100vh - 160px, 260px));
    padding: 0;
    overflow: auto;
    overflow-anchor: none;
    scroll-padding-top: 44px;
  }

  table {
    width: 100%;
    min-width: var(--table-width, 540px);
    border-spacing: 0;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }

  table :global {
    th,
    td {
      padding: 0 6px;
      text-align: left;

      &:first-child {
        padding-left: 20px;
      }

      &:last-child {
        padding-right: 12px;
      }
    }

    th {
      height: 42px;
      border-bottom: 1px solid var(--line);
      color: var(--muted);
      font-size: 13px;
      font-weight: 500;
      white-space: nowrap;
    }

    tr + tr td {
      box-shadow: inset 0 1px var(--line);
    }

    td .row {
      flex-wrap: nowrap;
    }
  }

  tbody tr:hover {
    background: color-mix(in srgb, var(--sunken) 50%, transparent);
  }
</style>
