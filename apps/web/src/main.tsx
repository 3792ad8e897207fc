import './shell/no-eval.js';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/surfaces.css';
import './styles/shell.css';
import { render } from 'react';
import { App } from './shell/app.js';
import { keepUpToDate } from './api/self-update.js';

keepUpToDate();
render(<App />, document.getElementById('app')!);
