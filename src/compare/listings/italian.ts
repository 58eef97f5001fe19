import type { LanguageListing } from './listing.js'

export const italian: LanguageListing = {
  name: 'italian',
  nativeName: 'Italiano',
  tag: 'it',
  load: () => import('../../languages/italian/index.js'),
  samples: {
    Date: ['venerdì prossimo alle 15:30', '3 giorni fa'],
    Interval: ['dal 3 al 7 luglio', 'la settimana scorsa'],
    Duration: ['2 settimane e 3 giorni', "un'ora e mezza"],
    Recurrence: ['ogni lunedì alle 18', 'a giorni alterni'],
    Task: ['dentista giovedì alle 15', 'relazione entro venerdì'],
  },
  prose:
    'La bozza è partita ieri alle 16. Rispondete entro il 12 giugno. Ci vediamo venerdì prossimo alle 15:30 e consegniamo il 31 giugno.',
}
