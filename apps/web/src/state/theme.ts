import { keptStore } from './store.js';

export type Theme = 'system' | 'light' | 'dark';

export const theme = keptStore<Theme>('theme', 'system');

const apply = (): void => void (document.documentElement.dataset.theme = theme.get());
apply();
theme.subscribe(apply);
