<script lang="ts">
  import Face from './Face.svelte';
  import type { Talk } from './talk.svelte.ts';
  import { isSame, PARROT, type Place } from './threads.svelte.ts';

  let { talk, place }: { talk: Talk; place: Place } = $props();

  const lines = $derived(talk.at(place)?.lines ?? []);
  const typists = $derived(
    [...talk.typists].filter(([, at]) => isSame(at, place)).map(([user]) => talk.nameOf(user)),
  );
  const members = $derived(place.scope === 'room' ? talk.members.get(place.target) : undefined);
  const isAway = $derived(
    talk.isOnline &&
      place.scope === 'private' &&
      !isSame(PARROT, place) &&
      !talk.present.includes(place.target),
  );
</script>

<!-- A keyboard must be able to scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="log" role="log" aria-label="Chat" tabindex="0">
  <div class="lines">
    <div class="start">
      {#if place.scope === 'room'}
        <p class="motd">{talk.motd}</p>
        {#if members?.length === 1 && lines.length === 0}
          <Face user={PARROT.target} name="Parrot" size={72} />
          <p class="muted">You are the first one here.</p>
          <button class="button quiet" onclick={() => talk.go(PARROT)}>Play with the parrot</button>
        {:else if members}
          <p class="muted">{members.length === 1 ? 'Only you are' : `${members.length} people are`} here.</p>
        {/if}
        {#if members && talk.members.size > 1}<button
            class="muted leave"
            onclick={() => talk.leave(place.target)}
          >
            Leave this room
          </button>{/if}
      {:else}
        <Face user={place.target} name={talk.nameOf(place.target)} size={72} />
        <p class="muted">Just you and <bdi>{talk.nameOf(place.target)}</bdi>.</p>
      {/if}
    </div>
    {#each lines as { number, from, text }, index (number)}
      {#if from === undefined}
        <p class="news muted">{text}</p>
      {:else}
        {@const isMine = from === (talk.kept.me ?? -1)}
        {@const isFirst = lines[index - 1]?.from !== from}
        <div class="line" class:mine={isMine} class:first={isFirst}>
          {#if isFirst && !isMine}<Face user={from} name={talk.nameOf(from)} size={30} />{/if}
          <div class="bubble">
            {#if isFirst && !isMine && place.scope === 'room'}<bdi>{talk.nameOf(from)}</bdi>{/if}
            <p dir="auto">{text}</p>
          </div>
        </div>
      {/if}
    {/each}
    {#if isAway}
      <p class="news muted"><bdi>{talk.nameOf(place.target)}</bdi> is away, and may miss what you write.</p>
    {/if}
    {#if typists.length > 0}
      <p class="typing muted one-line">{typists.join(', ')} {typists.length > 1 ? 'are' : 'is'} typing…</p>
    {/if}
  </div>
</div>

<style>
  /* Reversed, so that it stays at its end unless it has been scrolled. */
  .log {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    min-height: 0;
    padding: 0 12px 8px;
    outline-offset: -2px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  .lines {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: 3px;
  }
  .start {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 8px;
    padding: 16px 0 4px;
    text-align: center;
  }
  .motd {
    font-size: 1.125rem;
    font-weight: 700;
  }
  p {
    overflow-wrap: anywhere;
  }
  .motd,
  .bubble p {
    white-space: pre-wrap;
  }
  .leave {
    min-height: 44px;
    text-decoration: underline;
  }
  .news {
    margin: 6px 0;
    text-align: center;
  }
  .typing {
    margin: 4px 0 0 38px;
  }
  .line {
    display: grid;
    grid-template-columns: 30px minmax(0, auto);
    justify-content: start;
    gap: 8px;
    padding-right: 12%;
    animation: rise 0.18s ease-out;
  }
  .first {
    margin-top: 8px;
  }
  .bubble {
    grid-column: 2;
    padding: 8px 14px;
    border-radius: 6px 18px 18px;
    background: #2d2659;
    overflow: hidden;
  }
  .bubble bdi {
    color: var(--accent-text);
    font-size: 0.8125rem;
    font-weight: 700;
  }
  .mine {
    justify-content: end;
    padding-right: 0;
  }
  .mine .bubble {
    border-radius: 18px 18px 6px;
    background: var(--accent);
    color: #fff;
  }
  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 8px;
    }
  }
</style>
