<script lang="ts">
  import logo from '../../../assets/icon.svg';
  import { plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { PAGES, type PageEntry } from './pages.ts';

  const { current }: { current: PageEntry } = $props();
  const host = useHost();
</script>

<header>
  <div class="brand"><img src={logo} alt="" width="34" height="34" /><span class="wide">Partyline</span></div>
  <nav aria-label="Pages">
    {#each PAGES as page (page.hash)}
      <a href={page.hash} aria-current={page === current ? 'page' : undefined}>
        <Icon name={page.icon} size={20} />{page.title}
      </a>
    {/each}
  </nav>
  <p class="state small">
    <span class="lamp" class:lit={host.isHosting}></span>
    <strong>{host.isHosting ? 'On' : 'Off'}</strong>
    {#if host.isHosting}<span class="muted wide">{plural(host.overview.users, 'player')}</span>{/if}
  </p>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 24px;
    width: 208px;
    height: 100vh;
    padding: 28px 14px 20px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }

  .brand,
  a,
  .state {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 0 12px;
  }

  .brand {
    gap: 9px;
    padding: 0 6px;
    font-size: 18px;
    font-weight: 700;
    letter-spacing: -0.02em;
  }

  nav {
    display: grid;
    gap: 3px;
  }

  a {
    min-height: 40px;
    border-radius: var(--radius-small);
    color: var(--muted);
  }

  a:hover {
    background: var(--sunken);
    color: var(--text);
  }

  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent-text);
    font-weight: 600;
  }

  .state {
    gap: 8px;
    margin-top: auto;
  }

  .lamp {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--line-strong);
  }

  .lit {
    background: #1fb56c;
    box-shadow: 0 0 0 3px var(--good-soft);
  }

  @media (width < 960px) {
    header {
      width: 80px;
      padding: 20px 8px;
    }

    .wide {
      display: none;
    }

    .brand,
    a,
    .state {
      justify-content: center;
      padding: 0;
    }

    a {
      flex-direction: column;
      gap: 2px;
      min-height: 56px;
      font-size: 11.5px;
    }
  }
</style>
