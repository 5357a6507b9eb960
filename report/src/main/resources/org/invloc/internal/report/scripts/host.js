// Gives a page that hosts fragments the global `invloc`.

import { createMap } from './map/map.js';
import { mount } from './mount.js';

globalThis.invloc = { createMap, mount };
