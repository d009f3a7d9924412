<!-- What the room sees while there is no party to show. -->
<script lang="ts">
  import type { ErrorCode } from '#shared/urp/client/errors.ts';

  type Words = readonly [title: string, text: string];

  const { trouble, onknock }: { trouble: ErrorCode; onknock: () => void } = $props();

  const FULL: Words = ['The party is full', 'This screen joins as soon as there is room.'];
  const WORDS: Partial<Record<ErrorCode, Words>> = {
    kicked: ['The host removed this screen', 'It stays dark until somebody asks again.'],
    banned: ['The host banned this device', 'This screen comes back if the ban is lifted.'],
    'relay-closed': ['The door is closed', 'This screen joins when the host lets new players in.'],
    'relay-full': FULL,
    'address-full': FULL,
  };
  const [title, text] = $derived(
    WORDS[trouble] ?? ['Waiting for the party', 'This screen comes back by itself when hosting starts.'],
  );
</script>

<div role="status">
  <img src={new URL('../../../assets/icon.svg', import.meta.url).href} alt="" />
  <h1>{title}</h1>
  <p>{text}</p>
  {#if trouble === 'kicked'}<button onclick={onknock}>Join again</button>{/if}
</div>

<style>
  div {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 1rem;
    height: 100%;
    font-size: 1.75rem;
  }

  img {
    width: 8rem;
    margin-bottom: 1rem;
  }

  h1 {
    font-size: 4rem;
  }

  p {
    color: var(--muted);
  }

  button {
    padding: 0.7rem 2rem;
    border-radius: 1rem;
    background: var(--accent);
    font-weight: 600;
  }
</style>
