/** Portuguese numbers in words, as Brazil and Portugal write them. */
import { chars, choice, filter, LETTERS, skip, type Parser } from '../../combinators/index.js'
import { ahead, form, maybe, numberWords, part, unless, word } from '../../phrases/index.js'

const SMALL = `zero um|uma dois|duas três quatro cinco seis sete oito nove dez onze doze treze catorze|quatorze quinze
  dezesseis|dezasseis dezessete|dezassete dezoito dezenove|dezanove`
const TENS = 'vinte trinta quarenta cinquenta sessenta setenta oitenta noventa'
const HUNDREDS =
  ' cem|cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos'
const ORDINALS = ' primeir segund terceir quart quint sext sétim oitav non'

/** The rest of a number follows "e", which may be left out after the thousands: "mil novecentos e dez". */
const scaled = (large: Parser<number>, rest: Parser<number>): Parser<number> =>
  choice([form`${large} ${maybe(part`[e] ${rest}`)}`((large, rest) => large + (rest ?? 0)), rest])

export function spelledNumber(): Parser<number> {
  const small = SMALL.split(/\s+/)
  const from = (ten: string) => [
    ten,
    ...small.slice(1, 10).map((one) => one.replace(/[^|]+/g, `${ten} e $&`)),
  ]
  const belowHundred = numberWords([...small, ...TENS.split(' ').flatMap(from)])
  const hundreds = form`${numberWords(HUNDREDS.split(' '))}`((count) => count * 100)
  const thousands = form`${numberWords(['', 'mil', 'dois mil'])}`((count) => count * 1000)
  const all = scaled(thousands, scaled(hundreds, belowHundred))
  // Before most words, "um" and "uma" are articles.
  const isNumber = choice([ahead(word('e|menos|de|da|em|às|hora')), unless(chars(LETTERS))])
  return choice([filter(all, (number) => number !== 1), part`${all}${skip(isNumber)}`])
}

/** From 1 to 31, with the ending of a gender. */
export function ordinals(ending: 'o' | 'a'): Parser<number> {
  const small = ORDINALS.split(' ').map((stem) => stem && stem + ending)
  const from = (ten: string) => small.map((one) => `${ten}${ending} ${one}`.trim())
  return numberWords([...small, ...from('décim'), ...from('vigésim'), ...from('trigésim').slice(0, 2)])
}

export function spelledOrdinal(): Parser<number> {
  const feminine = ordinals('a')
  // "segunda", "quarta", "quinta" and "sexta" are days, unless what they count comes next.
  const noun = choice([
    part`semana ${unless(word('que vem|passada'))}`,
    word('quinzena|metade|hora'),
    part`(segunda|terça|quarta|quinta|sexta)[-] (feira|de|do|da|deste)`,
  ])
  return choice([
    ordinals('o'),
    filter(feminine, (place) => ![2, 4, 5, 6].includes(place)),
    part`${feminine} ${ahead(noun)}`,
    numberWords(['', 'primeiros|primeiras']),
  ])
}
