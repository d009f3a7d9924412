<script lang="ts">
  import type { Frame } from '#party/play/frame.svelte.ts';
  import Icon from '#party/ui/Icon.svelte';
  import { ICONS } from '#party/ui/icons.ts';
  import Log from './Log.svelte';
  import Places from './Places.svelte';
  import type { Talk } from './talk.svelte.ts';
  import { isSame, PARROT } from './threads.svelte.ts';

  /** So many characters never pass the protocol's limit in bytes. */
  const LONGEST_DRAFT = 600;

  let { talk, frame }: { talk: Talk; frame: Frame } = $props();
  let draft = $state('');

  const { open, me } = $derived(talk.kept);
  const hint = $derived.by(() => {
    if (!open || isSame(PARROT, open)) return 'Your guess';
    if (open.scope === 'private') return `Whisper to ${talk.nameOf(open.target)}`;
    const name = talk.signs.find(({ id }) => id === open.target)?.name ?? 'this room';
    return talk.canSpeak || !talk.isOnline ? `Message ${name}` : 'Tap a room to go in';
  });

  $effect(() => talk.save());
  $effect(() => {
    frame.status = talk.isOnline && me ? `You are ${talk.kept.names[me] ?? frame.me.name}` : '';
  });

  function say(event: SubmitEvent): void {
    event.preventDefault();
    const words = draft.replace(/\p{Cc}/gu, ' ').trim();
    if (!words || !talk.canSpeak) return;
    talk.say(words);
    draft = '';
  }
</script>

<div class="chat">
  <Places {talk} />
  <section aria-label={hint}>
    {#if open}{#key open}<Log {talk} place={open} />{/key}{/if}
    <form onsubmit={say}>
      <input
        class="field"
        aria-label="Message"
        placeholder={hint}
        bind:value={draft}
        oninput={({ currentTarget }) => talk.type(currentTarget.value !== '')}
        onblur={() => talk.type(false)}
        maxlength={LONGEST_DRAFT}
        autocomplete="off"
        enterkeyhint="send"
      />
      <!-- Keeping the focus in the field keeps the phone's keyboard up. -->
      <button
        class="round"
        aria-label="Send"
        disabled={!talk.canSpeak}
        onmousedown={(event) => event.preventDefault()}
      >
        <Icon path={ICONS.send} />
      </button>
    </form>
  </section>
</div>

<style>
  .chat,
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  section {
    justify-content: end;
    border-radius: 22px 22px 0 0;
    background: linear-gradient(#1b1542, #141033);
    overflow: hidden;
  }
  form {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px 12px 10px;
  }
  input {
    border-radius: 24px;
  }
  button {
    background: var(--accent);
    color: #fff;
  }
  @media (orientation: landscape) and (min-width: 520px) {
    .chat {
      flex-direction: row;
    }
    section {
      border-top-right-radius: 0;
    }
  }
</style>
