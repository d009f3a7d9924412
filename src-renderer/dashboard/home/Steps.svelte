<script lang="ts">
  import Icon from '../ui/Icon.svelte';

  const STEPS = [
    { icon: 'power', title: 'Start hosting', text: 'This computer becomes the party. It needs no internet.' },
    {
      icon: 'phone',
      title: 'Tell your friends',
      text: 'On the same Wi-Fi, they scan a code or type an address.',
    },
    { icon: 'game', title: 'Play', text: 'See who is here, and turn on more games as you go.' },
  ] as const;
</script>

<ul>
  {#each STEPS as { icon, title, text } (title)}
    <li class="card">
      <span class="badge tinted-accent"><Icon name={icon} /></span>
      <h2>{title}</h2>
      <p class="muted">{text}</p>
    </li>
  {/each}
</ul>

<style>
  ul {
    --size: 36px;
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 16px;
  }

  h2 {
    margin: 12px 0 2px;
  }
</style>
