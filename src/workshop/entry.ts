// Fetches the workshop when the address asks for it. This is all of it that a player downloads.

import { asksForWorkshop } from '../ui/shell/address.ts';

if (asksForWorkshop(location.search)) void import('./page.ts');
