import { frenchDuration } from '../../../src/languages/french/duration.js'
import { reads } from '../english/table.js'

describe('frenchDuration', () => {
  reads(
    'reads lengths, and nothing else',
    frenchDuration,
    `
    une heure et demie | 1 h 30 | pendant 90 minutes => PT1H30M
    toute la semaine | une semaine entière | toute une semaine => P7D
    il y a 3 jours => -P3D
    quinze jours => P14D (Ambiguous)
    3 jours ouvrés | demain => UnexpectedInput`,
  )
})
