<script lang="ts">
  import { LONGEST_NAME, visibleName } from '#shared/contract/guests.ts';
  import type { Lobby } from '#shared/contract/lobby.ts';
  import Hero from '../lobby/Hero.svelte';

  let { lobby, name, onname }: { lobby: Lobby | undefined; name: string; onname: (name: string) => void } =
    $props();
  let isBlank = $state(false);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const seen = visibleName(name);
    isBlank = !seen;
    if (seen) onname(seen);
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
        maxlength={LONGEST_NAME}
        autocomplete="given-name"
        enterkeyhint="go"
        placeholder="What should we call you?"
      />
    </label>
    {#if isBlank}<p class="problem" role="alert">A name needs a letter that can be seen.</p>{/if}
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
  .muted {
    text-align: center;
  }
</style>
