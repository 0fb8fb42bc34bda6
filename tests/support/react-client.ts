import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './react-app.ts';

window.hydrate = () => void hydrateRoot(document.getElementById('root'), createElement(App));
