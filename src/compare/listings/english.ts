import type { LanguageListing } from './listing.js'

export const english: LanguageListing = {
  name: 'english',
  nativeName: 'English',
  tag: 'en',
  load: () => import('../../languages/english/index.js'),
  samples: {
    Date: ['next tuesday at 5pm', '3 days ago', 'friday'],
    Interval: ['July 13 to 15', 'last 7 days', 'this week'],
    Duration: ['2 weeks and 3 days', '1h30m'],
    Recurrence: ['every other friday at 9am', 'weekdays at 8:30am'],
    Task: ['dentist thu 3pm', 'draft proposal mon due fri'],
  },
  prose:
    'The draft went out yesterday at 4pm. We may need a second round, so send comments by June 12. The review is next Friday at 10am, and we ship on June 31.',
}
