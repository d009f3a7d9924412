import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { mount } from 'svelte';
import { Connection } from './link/connection.svelte.ts';
import App from './shell/App.svelte';

mount(App, { target: document.body, props: { connection: new Connection() } });
