<script lang="ts">
  import type { Lobby } from '#shared/contract/lobby.ts';
  import { printable } from '#shared/text.ts';
  import { LONGEST_NAME } from '../seat.ts';
  import Hero from './Hero.svelte';

  let { lobby, name, onname }: { lobby: Lobby | undefined; name: string; onname: (name: string) => void } =
    $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onname(printable(name.trim(), LONGEST_NAME));
  }
</script>

<main class="stack">
  <Hero {lobby} />
  <form class="stack" onsubmit={submit}>
    <label class="labelled">
      Your name
      <input
        class="field"
        bind:value={name}
        required
        pattern=".*\S.*"
        maxlength={LONGEST_NAME}
        autocomplete="given-name"
        enterkeyhint="go"
        placeholder="What should we call you?"
      />
    </label>
    <button class="button">Join the party</button>
    <p class="muted">Nothing to install, and no internet needed.</p>
  </form>
</main>

<style>
  main {
    align-content: center;
    gap: 28px;
    max-width: 420px;
    min-height: 88dvh;
    margin: auto;
    padding: 24px;
  }
  p {
    text-align: center;
  }
</style>
