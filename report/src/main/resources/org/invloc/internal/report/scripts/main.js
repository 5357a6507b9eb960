// Starts a saved page.

import { mount } from './mount.js';

mount(document.body);
