import type { LanguageListing } from './listing.js'

export const german: LanguageListing = {
  name: 'german',
  nativeName: 'Deutsch',
  tag: 'de',
  load: () => import('../../languages/german/index.js'),
  samples: {
    Date: ['nächsten Freitag um halb vier', 'vor 3 Tagen'],
    Interval: ['vom 3. bis 7. Juli', 'letzte Woche'],
    Duration: ['anderthalb Stunden', '2 Wochen und 3 Tage'],
    Recurrence: ['jeden zweiten Freitag um 9 Uhr', 'montags von 18 bis 19 Uhr'],
    Task: ['Zahnarzt Donnerstag 15 Uhr', 'Bericht bis Freitag abgeben'],
  },
  prose:
    'Der Entwurf ging gestern um 16 Uhr raus. Bitte antwortet bis 12. Juni. Wir treffen uns nächsten Freitag um halb vier und liefern am 31. Juni.',
}
