import type { LanguageListing } from './listing.js'

export const dutch: LanguageListing = {
  name: 'dutch',
  nativeName: 'Nederlands',
  tag: 'nl',
  load: () => import('../../languages/dutch/index.js'),
  samples: {
    Date: ['volgende vrijdag om half vier', '3 dagen geleden'],
    Interval: ['van 3 t/m 7 juli', 'vorige week'],
    Duration: ['anderhalf uur', '2 weken en 3 dagen'],
    Recurrence: ['elke maandag om 9 uur', 'om de week op vrijdag'],
    Task: ['tandarts donderdag om 15:00', 'huur uiterlijk vrijdag betalen'],
  },
  prose:
    'Het concept is gisteren om 16 uur verstuurd. Graag uiterlijk 12 juni reageren. We zien elkaar volgende vrijdag om half vier en leveren op 31 juni.',
}
