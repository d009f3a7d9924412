<script lang="ts">
  import { untrack } from 'svelte';
  import { provideHost, type HostView } from '../link/host-view.svelte.ts';
  import Question from '../ui/Question.svelte';
  import Toast from '../ui/Toast.svelte';
  import { pageAt } from './pages.ts';
  import Sidebar from './Sidebar.svelte';

  const { host }: { host: HostView } = $props();
  provideHost(untrack(() => host));

  let page = $state.raw(pageAt(location.hash));
  let main: HTMLElement;

  function turnPage(): void {
    page = pageAt(location.hash);
    main.focus();
    scrollTo(0, 0);
  }
</script>

<svelte:window onhashchange={turnPage} />
<svelte:head><title>{page.title} · Partyline</title></svelte:head>

<div class="shell">
  <Sidebar current={page} />
  <main bind:this={main} tabindex="-1"><page.View /></main>
</div>
<Question />
<Toast />

<style>
  .shell {
    display: flex;
  }

  main {
    flex: 1;
    min-width: 0;
    max-width: 1060px;
    margin: 0 auto;
    padding: 32px 36px;
    outline: none;
  }

  @media (width < 960px) {
    main {
      padding: 24px 20px;
    }
  }
</style>
