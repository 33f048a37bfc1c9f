import { createElement, StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Page } from './page.js';

const root = document.getElementById('root');
const app = (props) => createElement(StrictMode, null, createElement(Page, props));
window.hydrate = (props) => void hydrateRoot(root, app(props));
window.render = (props) => createRoot(root).render(app(props));
