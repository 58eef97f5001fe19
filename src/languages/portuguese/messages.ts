/** All that Portuguese says to the person who typed, in words that Brazil and Portugal share. The option `messages` replaces any of it. */
import { messagesOf, type Messages } from '../../phrases/index.js'
import { atHour, minutes, month, noun, the } from './wording.js'

export const MESSAGES: Messages = /* @__PURE__ */ messagesOf({
  quote: '“{0}”',
  example: { date: '“amanhã às 17h” ou “12 de junho”', range: '“últimos 7 dias” ou “de 1 a 15 de junho”' },
  date(value) {
    const day = `${value.day} de ${month(value.month)} de ${value.year}`
    if (value._tag === 'PlainDate') return day
    return `${day} ${atHour(value.hour)} ${value.hour}${minutes({ minute: value.minute, second: value.second || null, nanosecond: 0 })}`
  },
  range: { both: 'de {0} a {1}', from: 'a partir de {0}', upTo: 'até {1}' },

  blank: 'Indique uma data, por exemplo {example}.',
  unknownWord: 'Não foi possível reconhecer {0}. Escreva, por exemplo, {example}.',
  typo: 'Quis dizer {1}?',
  misplaced: '{0} não faz sentido aqui. Escreva, por exemplo, {example}.',
  unfinished: '{0} ainda não é uma data completa.',
  noDirection: 'Isto é uma duração, não uma data. Quis dizer {0} ou {1}?',
  repeats: '{0} indica uma repetição. Escreva uma única data, como “próxima segunda”.',
  rangeForDate: '{0} é um período. Indique uma única data.',
  epoch: 'Parece um timestamp Unix. Escreva-o como {0}.',
  countryDay: 'A data de {0} varia de país para país. Indique o dia e o mês.',
  needs: {
    day: 'Falta o dia em {0}, por exemplo “sexta-feira”.',
    week: 'Falta a semana em {0}, por exemplo “próxima semana”.',
    month: 'Falta o mês em {0}, por exemplo “junho”.',
    year: 'Falta o ano em {0}, por exemplo “2025”.',
    time: 'Falta a hora antes de {0}, por exemplo “15h”.',
    period: 'Substitua {0} por um período, como “junho”.',
    wholeNumber: 'Use um número inteiro em {0}.',
  },
  conflict: '{0} e {1} não são compatíveis. Retire um dos dois.',
  outOfRange: ({ field, value, min, max }) =>
    `${value} não é um valor válido: ${the(field)} deve estar entre ${min} e ${max}.`,
  tooFew: (period, count) => `Esse período ${count ? `só tem ${count}` : 'não tem'} ${noun(period, count)}.`,
  noSuchName: 'Não há data conhecida para {0} nesse período. Indique o dia e o mês.',
  wrongDate: 'Esse dia é {0}. Corrija a data ou retire-a.',
  endsBeforeStart: 'O fim ({1}) deve ser posterior ao início ({0}).',
  unknownZone: 'O fuso horário {0} é desconhecido. Escreva, por exemplo, “America/Sao_Paulo”.',
  tooLarge: 'O texto é muito longo ou a data é muito distante.',

  ambiguous: 'Interpretado como: {0}. Também pode ser: {1}.',
  vague: 'Não é uma data exata. Interpretado como: {0}.',
  weekdayMismatch: (actual, written) => `Essa data é ${noun(actual)}, e não ${noun(written)}.`,
  skippedTime: 'Esse horário não existe, devido à mudança de hora. Foi usada a nova hora.',
  repeatedTime: 'Esse horário ocorre duas vezes, devido à mudança de hora. Foi usado o primeiro.',
  noFiscalYear: 'Considerou-se que o ano fiscal começa em janeiro.',

  outOfBounds: {
    min: 'A data não pode ser anterior a {0}.',
    max: 'A data não pode ser posterior a {0}.',
    start: 'O período não pode começar antes de {0}.',
    end: 'O período não pode terminar depois de {0}.',
  },
  missingFields: {
    sentence: 'Indique também {0}.',
    names: { year: 'o ano', month: 'o mês', day: 'o dia', time: 'a hora', zone: 'o fuso horário' },
    and: ' e ',
  },

  goTo: 'ir para: {0}',
  move: { forward: 'avançar {0}', back: 'recuar {0}' },
})
