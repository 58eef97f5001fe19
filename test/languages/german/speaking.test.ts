import { expect } from 'chai'
import { complete, german, germanInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('german, for the person who types', () => {
  says(
    'says what is wrong',
    german,
    `
    xyz => "xyz" gehört nicht zu einem Datum; geben Sie eines ein, wie "morgen um 17 Uhr" oder "12. Juni".
    Feritag => Meinten Sie "Freitag"?
    nächsten => "nächsten" ist noch kein ganzes Datum; ergänzen Sie den Rest.
    3 Tage => Das sagt, wie lange, aber nicht wann; geben Sie "in 3 Tagen" oder "vor 3 Tagen" ein.
    jeden Montag => "jeden" beschreibt eine Wiederholung; geben Sie ein einzelnes Datum ein, etwa "nächsten Montag".
    Montag bis Freitag => "Montag bis Freitag" ist ein Zeitraum; geben Sie ein einzelnes Datum ein.
    nächste Woche um 5 => "um 5" braucht einen Tag dazu, etwa "Freitag".
    Montag Dienstag => "Montag" und "Dienstag" passen nicht zusammen; behalten Sie eines davon.
    um um 5 => "um" passt hier nicht; entfernen Sie es, oder geben Sie ein Datum wie "morgen um 17 Uhr" oder "12. Juni" ein.
    31. Juni => Der Tag muss zwischen 1 und 30 liegen, ist aber 31.
    der 5. Montag im Juni => Dieser Zeitraum hat nur 4 Montage.
    morgen, 7. Juni => Dieser Tag ist der 6. Juni 2024; korrigieren Sie das Datum, oder lassen Sie es weg.
    15 Uhr Europe/Nirgendwo => Die Zeitzone "Europe/Nirgendwo" gibt es nicht; geben Sie eine wie "Europe/Berlin" ein.
    in 999999999 Jahren => Das ist zu lang oder zu weit entfernt, um als Datum gelesen zu werden.
`,
  )

  says(
    'warns',
    german,
    `
    morgen um 5 => Dies wird als 6. Juni 2024 um 17:00 Uhr gelesen, kann aber auch 6. Juni 2024 um 5:00 Uhr bedeuten.
    in ein paar Tagen => Dies ist ungenau und wird als 8. Juni 2024 um 12:20 Uhr gelesen.
    Montag, 7. Juni 2024 => Dieses Datum ist ein Freitag, kein Montag.
    31.3.2024 2:30 => Diese Uhrzeit fällt bei der Zeitumstellung aus; es gilt die Zeit nach der Umstellung.
    27.10.2024 2:30 => Diese Uhrzeit gibt es bei der Zeitumstellung zweimal; es gilt die erste.
    nächstes Geschäftsjahr => Es wird angenommen, dass das Geschäftsjahr im Januar beginnt.
`,
  )

  says(
    'speaks of ranges',
    germanInterval,
    `
    vom 15. bis 13. Juli => Das Ende, 13. Juli 2024, muss nach dem Anfang, 15. Juli 2024, liegen.
    ab morgen um 5 => Dies wird als ab 6. Juni 2024 um 17:00 Uhr gelesen, kann aber auch ab 6. Juni 2024 um 5:00 Uhr bedeuten.
    bis morgen um 5 => Dies wird als bis 6. Juni 2024 um 17:00 Uhr gelesen, kann aber auch bis 6. Juni 2024 um 5:00 Uhr bedeuten.
    morgen von 2 bis 4 => Dies wird als von 6. Juni 2024 um 14:00 Uhr bis 6. Juni 2024 um 16:00 Uhr gelesen, kann aber auch von 6. Juni 2024 um 2:00 Uhr bis 6. Juni 2024 um 4:00 Uhr bedeuten.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(german, ''), ...sentencesOf(german, germanInterval)]).to.deep.equal([
      'Geben Sie ein Datum ein, wie "morgen um 17 Uhr" oder "12. Juni".',
      'Das Datum darf frühestens der 1. Juli 2024 um 9:30:15 Uhr sein.',
      'Der Zeitraum darf spätestens am 10. Juni 2024 um 9:30 Uhr enden.',
      'Das Datum muss ein Jahr, eine Uhrzeit und eine Zeitzone enthalten.',
      'Für diese Zeit ist "expo" nicht bekannt; geben Sie das Datum selbst ein.',
    ]))

  it('explains its steps', () =>
    expect(['2 Tage vor dem 5. Juli', 'in 2 Tagen'].flatMap((text) => stepsOf(german, text))).to.deep.equal([
      'gehe zu: 5. Juli',
      'gehe 2 Tage zurück',
      'gehe 2 Tage vor',
    ]))

  finds(
    'finds whole dates, and no piece of one',
    germanInterval,
    `
    Wir treffen uns morgen um 5. => morgen um 5
    Das Meeting um 15 Uhr ist abgesagt => um 15 Uhr
    Ich komme morgen so schnell wie möglich => morgen
    Ruf mich morgen an => morgen
    Jan kommt heute Abend => heute Abend
    Termin am 3. Mai, bitte bestätigen => 3. Mai
    von 9 bis 17 Uhr geöffnet => von 9 bis 17 Uhr
    Montag oder Dienstag => Montag + Dienstag
    Guten Morgen, wie geht es? =>
    Er wurde 3. im Rennen =>
    Version 5.6 ist da =>
    Das kostet 12.10 Euro =>
    Ich habe acht Kinder =>
    um 3 Prozent gestiegen =>
    jeden Montag um 9 Uhr => [jeden Montag um 9 Uhr]
    außer Freitag => [außer Freitag]
    nächsten Feritag um 9 Uhr => [nächsten Feritag um 9 Uhr]
    am 31. Juni um 9 Uhr => [am 31. Juni um 9 Uhr]
    Ostersonntag um 10 Uhr => [Ostersonntag um 10 Uhr]
`,
  )

  it('completes', () => {
    expect(complete(german)('nächsten Fr')).to.include('nächsten Freitag')
    expect(complete(german)('in 3 ')).to.include('in 3 Tagen')
    expect(complete(german)('morgen u')).to.include('morgen um 9 Uhr')
  })

  reads(
    'reads names',
    naming({ Zahltag: 'letzter Werktag des Monats', Weihnachten: '25. Dezember' })(german),
    `
    Zahltag => 2024-06-28
    zwei Tage vor Weihnachten um 17 Uhr => 2024-12-23 17:00
    letztes Weihnachten => 2023-12-25
    an Weihnachten 2025 => 2025-12-25
    der Montag nach Weihnachten => 2024-12-30
`,
  )

  reads(
    'takes the options of every language',
    german.with({ dateOrder: 'MDY', prefer: 'past' }),
    `
    3/4 => 2024-03-04
`,
  )
})
