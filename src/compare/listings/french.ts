import type { LanguageListing } from './listing.js'

export const french: LanguageListing = {
  name: 'french',
  nativeName: 'Français',
  tag: 'fr',
  load: () => import('../../languages/french/index.js'),
  samples: {
    Date: ['vendredi à midi et quart', 'il y a 3 jours'],
    Interval: ['du 3 au 7 juillet', 'la semaine dernière'],
    Duration: ['une heure et demie', '2 semaines et 3 jours'],
    Recurrence: ['tous les lundis à 9h', 'un vendredi sur deux'],
    Task: ['dentiste jeudi à 15h', "rapport d'ici vendredi"],
  },
  prose:
    'Le projet est parti hier à 16h. Merci de répondre pour le 12 juin. La revue est vendredi prochain à 10h, et nous livrons le 31 juin.',
}
