import { dutch, dutchDuration, dutchInterval } from '../../../src/languages/dutch/index.js'
import { reads } from '../english/table.js'

describe('dutch, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days',
    dutch,
    `
    vandaag => 2024-06-05
    overmorgen | a.s. vrijdag | vrijdag aanstaande | 7 juni | op 7-6 | de 7e => 2024-06-07
    afgelopen dinsdag | dinsdag jl. | gisteren => 2024-06-04
    volgende week vrijdag => 2024-06-14
    vrijdag over 2 weken => 2024-06-21
    de laatste vrijdag van de maand => 2024-06-28
    half juni => 2024-06-15
    eenentwintig september negentien zevenentachtig | 21-09-1987 => 1987-09-21
    met kerst | eerste kerstdag => 2024-12-25
    Koningsdag 2025 => 2025-04-26
    Koningsdag 2026 => 2026-04-27
    Koningsdag 2013 => OutOfRange
    31 juni => FieldOutOfRange
    elke maandag | Sinterklaas | 3 dagen => UnexpectedInput`,
  )

  reads(
    'times',
    dutch,
    `
    morgen om 9 uur | morgenochtend | morgenochtend om negen uur => 2024-06-06 09:00
    vanavond om 8 uur | 's avonds om 8 | s avonds om 8 | om 20u => 2024-06-05 20:00
    vrijdagavond half 8 => 2024-06-07 19:30
    14u30 | 14.30 uur | half drie 's middags => 2024-06-05 14:30
    10 voor half 4 => 2024-06-05 15:20 (Ambiguous 2024-06-06 03:20)
    om één uur => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    over een uur => 2024-06-05 11:20
    drie kwartier geleden => 2024-06-05 09:35
    24-12 om 10 uur => 2024-12-24 10:00`,
  )

  reads(
    'ranges',
    dutchInterval,
    `
    van 3 t/m 5 juli | 3 tot en met 5 juli | van 3 tot 6 juli => 2024-07-03 / 2024-07-06
    morgen van 9 tot 11 uur => 2024-06-06 09:00 / 2024-06-06 11:00
    meer dan 30 dagen geleden => .. / 2024-05-06 10:20
    voor vrijdag => .. / 2024-06-07
    vanaf morgen voor 3 nachten => 2024-06-06 / 2024-06-09
    de afgelopen 7 dagen | minder dan een week geleden => 2024-05-29 10:20 / 2024-06-05 10:20
    dit jaar tot nu toe => 2024-01-01 / 2024-06-05 10:20
    de laatste 2 volledige maanden => 2024-04-01 / 2024-06-01
    morgen de hele dag => 2024-06-06 / 2024-06-07`,
  )

  reads(
    'lengths',
    dutchDuration,
    `
    anderhalf uur | 90 minuten | een uur en een half => PT1H30M
    een kwartiertje => PT15M
    2 weken en 3 dagen => P17D`,
  )
})
