import { expect } from 'chai'
import { complete, german, germanInterval, naming } from '../../../src/index.js'
import { reads } from '../english/table.js'
import { finds, messagesOf, says, sentencesOf, stepsOf } from '../speaking.js'

describe('german, for the person who types', () => {
  says(
    'says what is wrong',
    german,
    `
    xyz => „xyz“ wurde nicht erkannt. Geben Sie zum Beispiel „morgen um 17 Uhr“ oder „12. Juni“ ein.
    Feritag => Meinten Sie „Freitag“?
    nächsten => „nächsten“ ist noch kein vollständiges Datum.
    3 Tage => Das ist eine Dauer, kein Datum. Meinten Sie „in 3 Tagen“ oder „vor 3 Tagen“?
    jeden Montag => „jeden“ steht für eine Wiederholung. Bitte geben Sie ein einzelnes Datum ein, etwa „nächsten Montag“.
    Montag bis Freitag => „Montag bis Freitag“ ist ein Zeitraum. Bitte geben Sie ein einzelnes Datum ein.
    nächste Woche um 5 => Zu „um 5“ fehlt der Tag, etwa „Freitag“.
    Montag Dienstag => „Montag“ und „Dienstag“ passen nicht zusammen. Bitte entfernen Sie eine der beiden Angaben.
    um um 5 => „um“ passt an dieser Stelle nicht. Geben Sie zum Beispiel „morgen um 17 Uhr“ oder „12. Juni“ ein.
    31. Juni => 31 ist hier nicht möglich: Der Tag muss zwischen 1 und 30 liegen.
    der 5. Montag im Juni => Dieser Zeitraum hat nur 4 Montage.
    morgen, 7. Juni => Dieser Tag ist der 6. Juni 2024. Bitte korrigieren Sie das Datum oder lassen Sie es weg.
    15 Uhr Europe/Nirgendwo => Die Zeitzone „Europe/Nirgendwo“ ist unbekannt. Geben Sie zum Beispiel „Europe/Berlin“ ein.
    in 999999999 Jahren => Die Eingabe ist zu lang oder das Datum liegt zu weit entfernt.
`,
  )

  says(
    'warns',
    german,
    `
    morgen um 5 => Verstanden als: 6. Juni 2024 um 17:00 Uhr. Ebenfalls möglich: 6. Juni 2024 um 5:00 Uhr.
    in ein paar Tagen => Die Angabe ist ungenau. Verstanden als: 8. Juni 2024 um 12:20 Uhr.
    Montag, 7. Juni 2024 => Dieses Datum ist ein Freitag, kein Montag.
    31.3.2024 2:30 => Diese Uhrzeit entfällt wegen der Zeitumstellung. Es gilt die Zeit nach der Umstellung.
    27.10.2024 2:30 => Diese Uhrzeit gibt es wegen der Zeitumstellung zweimal. Es gilt die frühere.
    nächstes Geschäftsjahr => Als Beginn des Geschäftsjahres wird der Januar angenommen.
`,
  )

  says(
    'speaks of ranges',
    germanInterval,
    `
    vom 15. bis 13. Juli => Das Ende (13. Juli 2024) muss nach dem Beginn (15. Juli 2024) liegen.
    ab morgen um 5 => Verstanden als: ab 6. Juni 2024 um 17:00 Uhr. Ebenfalls möglich: ab 6. Juni 2024 um 5:00 Uhr.
    bis morgen um 5 => Verstanden als: bis 6. Juni 2024 um 17:00 Uhr. Ebenfalls möglich: bis 6. Juni 2024 um 5:00 Uhr.
    morgen von 2 bis 4 => Verstanden als: 6. Juni 2024 um 14:00 Uhr bis 6. Juni 2024 um 16:00 Uhr. Ebenfalls möglich: 6. Juni 2024 um 2:00 Uhr bis 6. Juni 2024 um 4:00 Uhr.
`,
  )

  it('asks for a date, and speaks for the wrappers', () =>
    expect([messagesOf(german, ''), ...sentencesOf(german, germanInterval)]).to.deep.equal([
      'Bitte geben Sie ein Datum ein, zum Beispiel „morgen um 17 Uhr“ oder „12. Juni“.',
      'Das Datum darf nicht vor dem 1. Juli 2024 um 9:30:15 Uhr liegen.',
      'Der Zeitraum muss spätestens am 10. Juni 2024 um 9:30 Uhr enden.',
      'Bitte geben Sie auch das Jahr, die Uhrzeit und die Zeitzone an.',
      'Für „expo“ ist in diesem Zeitraum kein Datum bekannt. Bitte geben Sie es direkt ein.',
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
    Ostersonntag um 10 Uhr => Ostersonntag um 10 Uhr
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
