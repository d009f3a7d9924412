<script lang="ts">
  import { encode } from 'uqr';
  import { tableLink } from '#shared/contract/lobby.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Choice from '../ui/Choice.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import type { Seat } from './seat.svelte.ts';

  let { seat, onclose }: { seat: Seat; onclose: () => void } = $props();
  let field = $state<HTMLInputElement>();
  let isCopied = $state(false);

  const { pin, isListed, isOnScreen, programs } = $derived(seat.facts);
  const myPlace = $derived(seat.players.findIndex(({ id }) => id === seat.myId));
  const link = $derived(location.origin + tableLink(seat.code));
  const qr = $derived(encode(link, { border: 3 }));
  const squares = $derived(
    qr.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))),
  );

  function copy(): void {
    field?.select();
    // The clipboard's newer interface needs a secure context.
    isCopied = document.execCommand('copy');
  }
</script>

<Sheet title="Invite friends" {onclose}>
  <div class="code">
    <svg viewBox="0 0 {qr.size} {qr.size}" role="img" aria-label="QR code of the link">
      <path d={squares.join('')} />
    </svg>
    <p class="muted">
      Table code <strong>{seat.code}</strong>
      {#if pin}PIN <strong>{pin}</strong>{/if}
    </p>
  </div>
  <div class="row">
    <input class="field" aria-label="Link to this table" readonly value={link} bind:this={field} />
    <button class="button quiet" onclick={copy}>{isCopied ? 'Copied' : 'Copy'}</button>
  </div>
  <Choice
    label="Show it to everyone"
    hint="Otherwise friends need its code or link."
    checked={isListed}
    onchange={(checked) => seat.do({ type: 'show', isListed: checked, isOnScreen })}
  />
  {#if !isListed || pin || isOnScreen}
    <Choice
      label="Show on the big screen"
      hint="The room sees the game, but not the chat."
      checked={isOnScreen}
      onchange={(checked) => seat.do({ type: 'show', isListed, isOnScreen: checked })}
    />
  {/if}
  <ul class="stack" aria-label="At the table">
    {#each seat.players as { id, name, color, isAway }, place (id)}
      <li class="row">
        <Avatar {name} {color} {isAway} />
        <bdi>{name}</bdi>
        <span class="muted">{place === myPlace ? 'You' : isAway ? 'Away' : ''}</span>
        {#if place > myPlace}
          <button class="problem" aria-label="Remove {name}" onclick={() => seat.do({ type: 'remove', id })}>
            Remove
          </button>
        {/if}
      </li>
    {/each}
    {#each programs as name, index (index)}
      <li class="row">
        <Avatar {name} color="#9aa7b8" />
        <bdi>{name}</bdi>
        <span class="muted">Chat only</span>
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
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  li {
    min-height: 40px;
  }
  bdi {
    flex: 1;
    text-align: left;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .problem {
    min-height: 40px;
    font-size: 0.875rem;
  }
</style>
