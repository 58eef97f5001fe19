/** Spanish numbers in words. */
import { chars, choice, LETTERS, skip, type Parser } from '../../combinators/index.js'
import { ahead, numberWords, part, unless, valued, word } from '../../phrases/index.js'

const SMALL = `cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete
  dieciocho diecinueve veinte veintiuno|veintiún|veintiuna veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete
  veintiocho veintinueve`
const TENS = 'treinta cuarenta cincuenta sesenta setenta ochenta noventa'
const HUNDREDS =
  ' cien|ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos'
const ORDINALS = ' primer segund tercer cuart quint sext séptim octav noven'

/** From 0 to 99. */
export function cardinals(): string[] {
  const small = SMALL.split(/\s+/)
  const from = (ten: string) => [
    ten,
    `${ten} y uno|${ten} y un|${ten} y una`,
    ...small.slice(2, 10).map((one) => `${ten} y ${one}`),
  ]
  return [...small, ...TENS.split(' ').flatMap(from)]
}

export function spelledNumber(): Parser<number> {
  // Before most words, "una" is the article.
  const isHour = skip(
    choice([
      ahead(word('y|menos|de|del|en|a|hasta|el|hoy|mañana|am|pm|a.m.|p.m.|treinta|quince')),
      unless(chars(LETTERS)),
    ]),
  )
  const all = numberWords(cardinals(), HUNDREDS.split(' '), ['', 'mil', 'dos mil'])
  return choice([all, part`${valued(['; una', 1])}${isHour}`])
}

export function spelledOrdinal(): Parser<number> {
  const small = ORDINALS.split(' ').map(
    (stem) => stem && `${stem}o|${stem}a|${stem}os|${stem}as${stem.endsWith('er') ? `|${stem}` : ''}`,
  )
  const from = (ten: string) => [
    `${ten}o|${ten}a`,
    ...small.slice(1, 10).map((ones) => ones.replace(/[^|]+/g, `${ten}o$&|${ten}o $&|${ten}a $&`)),
  ]
  const teens = from('décim').map(
    (words, ones) => words + (['', '|undécimo|undécima', '|duodécimo|duodécima'][ones] ?? ''),
  )
  return numberWords([...small, ...teens, ...from('vigésim'), ...from('trigésim').slice(0, 2)])
}
