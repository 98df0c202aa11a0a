import { writeFileSync } from 'node:fs';
import { STACKS_PAGE, stacksPage } from './stacks.js';

writeFileSync(STACKS_PAGE, await stacksPage());
