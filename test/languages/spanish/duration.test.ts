import { spanishDuration } from '../../../src/languages/spanish/duration.js'
import { reads } from '../english/table.js'

describe('spanishDuration', () => {
  reads(
    'reads lengths, and nothing else',
    spanishDuration,
    `
    hora y media | 1,5 horas | durante 90 minutos => PT1H30M
    toda la semana | una semana entera | 7días => P7D
    hace 3 días | 3 días atrás => -P3D
    3 días hábiles | mañana => UnexpectedInput`,
  )
})
