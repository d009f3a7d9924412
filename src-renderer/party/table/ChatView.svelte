<script lang="ts">
  import { formatBytes } from '#shared/text.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { LONGEST_TEXT } from './chat.svelte.ts';
  import FileCard from './FileCard.svelte';
  import { LARGEST_FILE_BYTES } from './notes.ts';
  import type { Table } from './table.svelte.ts';

  const NEAR_END_PIXELS = 60;

  let { table, oninvite }: { table: Table; oninvite: () => void } = $props();
  let log: HTMLElement;
  let picker: HTMLInputElement;
  let draft = $state('');
  let problem = $state('');
  let isAtEnd = true;

  const { lines } = $derived(table.chat);
  const isSeated = $derived(table.standing === 'seated');

  function followEnd(): void {
    if (isAtEnd) log.scrollTop = log.scrollHeight;
  }
  $effect(() => {
    if (lines.length > 0 && table.tab === 'chat') followEnd();
  });

  function say(event: SubmitEvent): void {
    event.preventDefault();
    if (!draft.trim()) return;
    table.chat.say(draft.trim());
    draft = problem = '';
    isAtEnd = true;
  }

  function share(): void {
    problem = '';
    isAtEnd = true;
    for (const file of picker.files ?? []) {
      if (file.size <= LARGEST_FILE_BYTES) table.chat.share(file);
      else problem = `${file.name} is too large: the most is ${formatBytes(LARGEST_FILE_BYTES)}.`;
    }
    picker.value = '';
  }
</script>

<svelte:window onresize={followEnd} />

<div class="chat" hidden={table.tab !== 'chat'}>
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
    <div class="start">
      <p class="muted">
        Messages and files go to everyone at table <strong>{table.seat.gid}</strong>, and are kept nowhere
        else.
      </p>
      {#if table.circle.others.length === 0}<button class="button quiet" onclick={oninvite}>
          Invite friends
        </button>{/if}
    </div>
    {#each lines as { number, author, isMine, text, file }, index (number)}
      {#if author}
        {@const isFirst = lines[index - 1]?.author?.uid !== author.uid}
        <div class="line" class:mine={isMine} class:first={isFirst}>
          {#if isFirst && !isMine}<Avatar name={author.name} size={30} />{/if}
          <div class="bubble">
            {#if isFirst && !isMine}<bdi class="author">{author.name}</bdi>{/if}
            {#if file}<FileCard {file} onload={followEnd} />{:else}<p dir="auto">{text}</p>{/if}
          </div>
        </div>
      {:else}
        <p class="news muted">{text}</p>
      {/if}
    {/each}
  </div>
  {#if problem}<p class="news problem" role="alert">{problem}</p>{/if}
  <form onsubmit={say}>
    <input type="file" multiple hidden bind:this={picker} onchange={share} />
    <button class="round attach" type="button" aria-label="Send a file" onclick={() => picker.click()}>
      <Icon path={ICONS.plus} />
    </button>
    <input
      class="field"
      aria-label="Message"
      placeholder="Message"
      bind:value={draft}
      maxlength={LONGEST_TEXT}
      autocomplete="off"
      enterkeyhint="send"
    />
    <!-- Keeping the focus in the field keeps the phone's keyboard up. -->
    <button
      class="round send"
      aria-label="Send"
      disabled={!isSeated}
      onmousedown={(event) => event.preventDefault()}
    >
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
  .news {
    margin: 5px 12px;
    text-align: center;
  }
  .line {
    display: flex;
    gap: 8px;
    padding: 0 24px 0 38px;
  }
  .first {
    margin-top: 7px;
    padding-left: 0;
  }
  .mine {
    justify-content: flex-end;
    padding: 0 0 0 48px;
  }
  .bubble {
    min-width: 0;
    padding: 8px 13px;
    border-radius: 6px 18px 18px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
  .mine .bubble {
    border-radius: 18px 18px 6px;
    background: var(--accent);
    color: #fff;
  }
  .author {
    display: block;
    color: var(--accent-text);
    font-size: 0.8125rem;
    font-weight: 600;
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
