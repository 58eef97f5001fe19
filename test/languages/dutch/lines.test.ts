import { dutchRecurrence, dutchInterval, dutchTask } from '../../../src/languages/dutch/index.js'
import { checkDescriptions, checkRows } from '../../phrases/repeats.js'
import { splits } from '../../phrases/tasks.js'
import { finds, says } from '../speaking.js'

describe('dutchRecurrence', () => {
  checkRows(
    dutchRecurrence,
    `
    elke maandag om 9 uur | 06-10T09:00 06-17T09:00
    's maandags | 06-10 06-17
    om de week op vrijdag | 06-07 06-21
    om de 3 dagen | 06-05 06-08
    doordeweeks om 8:30 | 06-06T08:30 06-07T08:30 06-10T08:30
    elke vrijdagavond | 06-07T19:00
    elke werkdag van 9 tot 17 uur | 06-06T09:00 06-07T09:00 +480m
    elke eerste maandag van de maand | 07-01 08-05
    de 1e van elke maand | 07-01 08-01
    elke dag behalve donderdag | 06-05 06-07
    dagelijks t/m 6 juni | 06-05 06-06 .
    2x per week | ! | ontbreken de dagen
    `,
  )

  it('reads its descriptions of drawn rules', () => checkDescriptions(dutchRecurrence, 60, 1))
})

describe('dutchTask', () => {
  splits(
    'splits a line',
    dutchTask,
    `
    tandarts do 15:00 | donderdag tandarts om 15 uur | morgenmiddag om 3 uur tandarts => tandarts @ 06-06 15:00
    overleg morgen van 14 tot 16 uur | overleg morgen 14:00 2 uur lang => overleg @ 06-06 14:00/06-06 16:00
    elke maandag zwemmen om 18 uur => zwemmen @ 06-10 18:00, 06-17 18:00, …
    huur uiterlijk vrijdag betalen | voor vrijdag huur betalen => huur betalen @ due 06-07
    tafel voor 4 personen vrijdag 20:00 => tafel voor 4 personen @ 06-07 20:00
    met Jan koken op vrijdag => met Jan koken @ 06-07
    herinner me morgen aan de huur => de huur @ 06-06
    2 pakken melk kopen => 2 pakken melk kopen @ -
    tandarts 31 juni => FieldOutOfRange "31 juni"`,
  )
})

describe('dutch, for the person who types', () => {
  says(
    'says what is wrong',
    dutchInterval,
    `
    vrijdga => Bedoelt u ‘vrijdag’?
    31 juni => 31 kan hier niet: de dag moet tussen 1 en 30 liggen.
    Sinterklaas => De datum van ‘Sinterklaas’ is niet bekend, want die verschilt per land. Vul de datum zelf in.`,
  )

  finds(
    'finds whole dates, and no piece of one',
    dutchInterval,
    `
    Bel me morgen om half 9, graag. => morgen om half 9
    Dicht van 3 t/m 5 juli wegens verbouwing. => van 3 t/m 5 juli
    We sporten elke maandag. => [elke maandag]
    Kamer 12 is vrij. =>`,
  )
})
