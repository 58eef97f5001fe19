import { germanDuration } from '../../../src/languages/german/duration.js'
import { reads } from '../english/table.js'
import { says } from '../speaking.js'

describe('germanDuration', () => {
  reads(
    'reads amounts',
    germanDuration,
    `
    anderthalb Stunden | 1,5 Std. | 1h30 | 1 Stunde und 30 Minuten | 1:30:00 | ９０ Minuten => PT1H30M
    eine Dreiviertelstunde | drei Viertelstunden | 45-Minuten => PT45M
    eine halbe Stunde | für 30 Min. | dreißig Minuten lang => PT30M
    2 Wochen und 3 Tage => P17D
    die ganze Woche | eine ganze Woche | 7 volle Tage => P7D
    ganztägig | den ganzen Tag => P1D
    3 Nächte => P3D
    vor 3 Tagen | 3 Tage her | -3 Tage => -P3D
    ein paar Tage => P3D (Vague)
    acht Tage => P8D (Ambiguous)`,
  )

  reads(
    'refuses what has no fixed length',
    germanDuration,
    `
    90 | 3 Werktage | 2 Freitage | morgen | ganze | Woche | vor 3 Tagen her => UnexpectedInput
    1 Stunde 2 Stunden => Conflict`,
  )

  says(
    'says what is wrong',
    germanDuration,
    `
    90 => Geben Sie eine Dauer mit Einheit ein, zum Beispiel „90 Minuten“ oder „2 Wochen“.
    3 Äpfel => „Äpfel“ passt nicht zu einer Dauer. Geben Sie zum Beispiel „90 Minuten“ oder „2 Wochen“ ein.
    3 Stundn => Meinten Sie „Stunden“?`,
  )
})
