/** German numbers in words. */
import { choice, type Parser } from '../../combinators/index.js'
import { ahead, numberWords, part, valued, word } from '../../phrases/index.js'

const SMALL = `null eins zwei|zwo drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn
  siebzehn achtzehn neunzehn`
const TENS = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'

/** An adjective with each of its endings. The first three are those of the three genders, as in "nächsten Montag". */
export const declined = (stems: string): string =>
  stems.replace(/[^|; ]+/g, (stem) => ['en', 'e', 'es', 'er', 'em'].map((ending) => stem + ending).join('|'))

/** From 0 to 99. */
export function cardinals(): string[] {
  const small = SMALL.split(/\s+/)
  const ones = ['', ...small.slice(1, 10).map((one) => `${one.replace(/(?<=ein)s|\|.*/, '')}und`)]
  return [...small, ...TENS.split(' ').flatMap((ten) => ones.map((one) => one + ten))]
}

/** From "erst" to "einunddreißigst", after '' for 0. */
export function ordinalStems(): string[] {
  const irregular: Record<number, string> = {
    0: '',
    1: 'erst',
    2: 'zweit',
    3: 'dritt',
    7: 'siebt|siebent',
    8: 'acht',
  }
  return cardinals()
    .slice(0, 32)
    .map((number, value) => irregular[value] ?? `${number}${value < 20 ? 't' : 'st'}`)
}

export function spelledNumber(): Parser<number> {
  const small = cardinals()
  const times = (name: string, last: number) => [
    '',
    `${name}|ein${name}`,
    ...small.slice(2, last + 1).map((number) => number.replace(/\|.*|$/, name)),
  ]
  // Anywhere else, "ein" is the article.
  const one = part`${valued(['; ein', 1])} ${ahead(word('Uhr'))}`
  return choice([numberWords(small, times('hundert', 19), times('tausend', 2)), one])
}

export const spelledOrdinal = (): Parser<number> => numberWords(ordinalStems().map(declined))
