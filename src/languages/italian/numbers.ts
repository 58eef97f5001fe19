/** Italian numbers in words. */
import { chars, choice, LETTERS, skip, type Parser } from '../../combinators/index.js'
import { ahead, numberWords, part, unless, valued, word } from '../../phrases/index.js'

const SMALL = `zero uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici
  diciassette diciotto diciannove`
const TENS = 'venti trenta quaranta cinquanta sessanta settanta ottanta novanta'
const ORDINALS = ' prim second terz quart quint sest settim ottav non decim'

/** From 0 to 99. A ten loses its vowel before another: "ventuno". */
function cardinals(): string[] {
  const small = SMALL.split(/\s+/)
  const from = (ten: string) =>
    small
      .slice(0, 10)
      .map((one, value) => (value ? ten.slice(0, /^[uo]/.test(one) ? -1 : undefined) + one : ten))
  return [...small, ...TENS.split(' ').flatMap(from)]
}

export function spelledNumber(): Parser<number> {
  const small = cardinals()
  const hundreds = ['', 'cento', ...small.slice(2, 10).map((number) => `${number}cento`)]
  // Before most words, "una" is the article.
  const isHour = choice([ahead(word('e|meno|di|del|in|alle')), unless(chars(LETTERS))])
  return choice([
    numberWords(small, hundreds, ['', 'mille', 'duemila']),
    part`${valued(['; una', 1])}${skip(isHour)}`,
  ])
}

export function spelledOrdinal(): Parser<number> {
  const regular = cardinals()
    .slice(11, 32)
    .map((number) => `${number.replace(/(?<!tr|se)[aeio]$/, '')}esim`)
  const stems = [...ORDINALS.split(' '), ...regular]
  const forms = (endings: string) =>
    numberWords(stems.map((stem) => stem && endings.replace(/\w/g, `${stem}$&`)))
  // "prima di maggio" and "primi di maggio" are not 1 May.
  const noun = ahead(word('settimana|settimane|domenica|metà|quindicina|ora|ore|giorni|mesi|e|due|tre'))
  return choice([forms('o'), part`${forms('a|e|i')}${skip(choice([noun, ahead(chars('123456789'))]))}`])
}
