import { bundle } from './build/bundle.js';
import { copyGrammars } from './build/grammars.js';
import { writePluginList } from './build/plugin-list.js';

writePluginList();
copyGrammars();
await bundle();
