import './styles/index.css';
import { render } from 'preact';
import { loadMap } from './state/server.js';
import { FIELDS } from './text/fields.js';
import { direction, language } from './text/language.js';
import { App } from './view/app.js';

Object.assign(document.documentElement, { lang: language, dir: direction });
document.title = FIELDS.title;
loadMap();
render(<App />, document.body);
