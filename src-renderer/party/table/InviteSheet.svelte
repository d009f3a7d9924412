<script lang="ts">
  import { encode } from 'uqr';
  import { linkTo } from '../seat.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import type { Person } from './circle.svelte.ts';
  import type { Table } from './table.svelte.ts';

  let { table, onclose }: { table: Table; onclose: () => void } = $props();
  let field = $state<HTMLInputElement>();
  let isCopied = $state(false);

  const { circle } = $derived(table);
  const link = $derived(linkTo(table.seat));
  const qr = $derived(encode(link, { border: 3 }));
  const squares = $derived(
    qr.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))),
  );

  function copy(): void {
    field?.select();
    // The clipboard's newer interface needs a secure context.
    isCopied = document.execCommand('copy');
  }

  function remarksOn({ uid, isHost, doing }: Person): string {
    return [uid === circle.me.uid && 'You', isHost && 'Host', doing === 'away' && 'Away']
      .filter(Boolean)
      .join(' · ');
  }
</script>

<Sheet title="Invite friends" {onclose}>
  <div class="code">
    <svg viewBox="0 0 {qr.size} {qr.size}" role="img" aria-label="QR code of the link">
      <path d={squares.join('')} />
    </svg>
    <p class="muted">
      Table code <strong>{table.seat.gid}</strong>
      {#if table.seat.pin}PIN <strong>{table.seat.pin}</strong>{/if}
    </p>
  </div>
  <div class="row">
    <input class="field" aria-label="Link to this table" readonly value={link} bind:this={field} />
    <button class="button quiet" onclick={copy}>{isCopied ? 'Copied' : 'Copy'}</button>
  </div>
  <ul class="stack" aria-label="At the table">
    {#each circle.everyone as person (person.uid)}
      <li class="row">
        <Avatar name={person.name} />
        <bdi>{person.name}</bdi>
        <span class="muted">{remarksOn(person)}</span>
        {#if circle.me.isHost && !person.isHost}
          <button
            class="problem"
            aria-label="Remove {person.name}"
            onclick={() => circle.client?.kick(person.uid)}
          >
            Remove
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</Sheet>

<style>
  .code,
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .code {
    gap: 18px;
  }
  svg {
    flex: none;
    width: 148px;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: #fff;
    shape-rendering: crispEdges;
  }
  strong {
    display: block;
    margin-bottom: 4px;
    color: var(--text);
    font-size: 1.75rem;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  ul {
    gap: 4px;
  }
  li {
    min-height: 40px;
  }
  bdi {
    flex: 1;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .problem {
    min-height: 40px;
    font-size: 0.875rem;
  }
</style>
