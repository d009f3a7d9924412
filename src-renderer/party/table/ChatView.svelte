<script lang="ts">
  import type { Snippet } from 'svelte';
  import { LONGEST_CHAT_LINE } from '#shared/table/limits.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import Bubble from './Bubble.svelte';
  import FileCard from './FileCard.svelte';
  import type { Room } from './room.ts';
  import type { Uploads } from './uploads.svelte.ts';

  const NEAR_END_PIXELS = 60;

  /** `children` stand above the first line. */
  let { room, uploads, children }: { room: Room; uploads?: Uploads; children: Snippet } = $props();
  let log: HTMLElement;
  let picker = $state<HTMLInputElement>();
  let draft = $state('');
  let isAtEnd = true;

  const { lines, myId, outbox } = $derived(room);
  const upload = $derived(uploads?.current);
  /** The host gives a file its line as soon as it starts to arrive. */
  const uploadLine = $derived(
    lines.find(({ number, from, file }) => file && from.id === myId && number > (upload?.after ?? Infinity)),
  );
  const waiting = $derived(uploads?.all.filter((other) => other !== upload || !uploadLine) ?? []);

  function followEnd(): void {
    if (isAtEnd) log.scrollTop = log.scrollHeight;
  }
  $effect(() => {
    if (lines.length + outbox.unsent.length + waiting.length > 0) followEnd();
  });

  function say(event: SubmitEvent): void {
    event.preventDefault();
    if (draft.trim()) outbox.say(draft.trim());
    draft = '';
    isAtEnd = true;
  }

  function share({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    for (const file of currentTarget.files ?? []) uploads?.add(file);
    currentTarget.value = '';
    isAtEnd = true;
  }
</script>

<svelte:window onresize={followEnd} />

<div class="chat">
  <!-- A keyboard must be able to scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="log"
    role="log"
    aria-label="Chat"
    tabindex="0"
    bind:this={log}
    onscroll={() => (isAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < NEAR_END_PIXELS)}
  >
    <div class="start">{@render children()}</div>
    {#each lines as line, index (line.number)}
      {@const { from, text, file } = line}
      <Bubble from={from.id === myId ? undefined : from} isFirst={lines[index - 1]?.from.id !== from.id}>
        {#if !file}
          <p dir="auto">{text}</p>
        {:else if upload && line === uploadLine && file.status === 'coming'}
          <FileCard {file} sentBytes={upload.sentBytes} onstop={() => uploads?.drop(upload)} />
        {:else}
          <FileCard {file} />
        {/if}
      </Bubble>
    {/each}
    {#each outbox.unsent as line (line)}
      <Bubble unsent={{ problem: line.problem, onretry: () => (outbox.drop(line), outbox.say(line.text)) }}>
        <p dir="auto">{line.text}</p>
      </Bubble>
    {/each}
    {#each waiting as queued (queued)}
      {@const { file, problem } = queued}
      <Bubble unsent={{ problem, onretry: () => (uploads?.drop(queued), uploads?.add(file)) }}>
        <FileCard file={{ name: file.name, size: file.size }} onstop={() => uploads?.drop(queued)} />
      </Bubble>
    {/each}
  </div>
  <form onsubmit={say}>
    {#if uploads}
      <input type="file" multiple hidden bind:this={picker} onchange={share} />
      <button class="round attach" type="button" aria-label="Send a file" onclick={() => picker?.click()}>
        <Icon path={ICONS.plus} />
      </button>
    {/if}
    <!-- What is typed here must not steer the game. -->
    <input
      class="field"
      aria-label="Message"
      placeholder="Message"
      bind:value={draft}
      maxlength={LONGEST_CHAT_LINE}
      autocomplete="off"
      enterkeyhint="send"
      {@attach (field) => field.addEventListener('keydown', (event) => event.stopPropagation())}
    />
    <!-- Keeping the focus in the field keeps the phone's keyboard up. -->
    <button class="round send" aria-label="Send" onmousedown={(event) => event.preventDefault()}>
      <Icon path={ICONS.send} />
    </button>
  </form>
</div>

<style>
  .chat {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: 100%;
    max-width: 720px;
    height: 100%;
    min-height: 0;
    margin: 0 auto;
  }
  .log {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 3px;
    padding: 0 12px 8px;
    overflow-y: auto;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  .start {
    display: grid;
    justify-items: center;
    gap: 14px;
    margin: auto;
    padding: 16px 24px;
    text-align: center;
  }
  p {
    white-space: pre-wrap;
  }
  form {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 8px 10px 10px;
  }
  .field {
    min-height: 44px;
    border-radius: 22px;
  }
  .attach {
    background: var(--accent-wash);
    color: var(--accent-text);
  }
  .send {
    background: var(--accent);
    color: #fff;
  }
</style>
