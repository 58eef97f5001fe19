/** The forms that the Portuguese dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

export const portuguese = {
  ...DIGITS,
  month: 'janeiro|fev.|março|abril|maio|junho|julho|ago|setembro|out.|novembro|dezembro',
  day: 'segunda|terça-feira|quarta|qui|sexta-feira|sábado|domingo',
  longDay: 'segunda-feira|quarta-feira|sexta',
  ordinal: 'primeiro|segundo|sétimo|vigésimo|trigésimo primeiro',
  now: 'agora|agora mesmo',
  aDay: '<date>|dia <date>|<day>|<longDay> <pointer>|hoje|amanhã|ontem|depois de amanhã|anteontem|<day>, <date>|<day> da semana que vem|dia <D>|o dia <side> <date>|a <nth> <longDay> de <month>|o último dia útil de <month> de <YYYY>|<edge> de <month>|<few> dias <side> <date>|Natal|Sexta-feira Santa',
  date: '<D> de <month>|<D> de <month> de <YYYY>|<digitDate>|<lateDay> <month>',
  period:
    '<month>|<month> de <YYYY>|semana <pointer>|o próximo mês|este ano|neste trimestre|o fim de semana passado|T<quarter>|<quarter>º trimestre de <YYYY>|<YYYY>|semana <few>|os anos 90|a semana de <date>|a segunda semana de <month>|o ano fiscal <YYYY>',
  shift:
    'daqui a <amounts>|há <amounts>|<amounts> atrás|<amounts> <side> <aDay>|em <few> dias úteis|<sign><few>d',
  amounts: '<amount>|<amount>|<few> semanas e <few> dias',
  amount:
    '<n> <units>|doze <units>|<few>,5 <units>|uma semana|meia hora|alguns dias|uma hora e meia|um quarto de hora',
  units: 'anos|meses|semanas|dias|horas|minutos|segundos',
  atTime: '<time>|às <time>|às <h12>|à uma|ao meio-dia|pelas <h12> <daily>',
  time: '<h>h|<h> horas|<hh>:<mm>|<h>h<mm>|<hh>:<mm>:<ss>|<h12> e meia|dez para as <h12>',
  part: 'de manhã|à tarde|à noite|cedo',
  daily: 'da manhã|da tarde|da noite',
  pointer: 'que vem|passada',
  side: 'antes de|depois de',
  edge: 'início|meados|fim|finais',
  nth: 'primeira|2ª|terceira|última|penúltima',
  little: 'o|a|às|em|no|de|do|até|desde|entre|e',
}

export const portugueseInterval = withRanges(
  portuguese,
  'de <day> a <day>|de <month> até <month>|entre <date> e <date>|de <few> a <D> de <month>|<aDay> das <h12> às <h>h|<longDay> à noite|os últimos <few> <units>|nos próximos <few> dias|<side> <date>|até <aDay>|desde <aDay>|<amount> a partir de <date>|os últimos <few> meses completos|há mais de <amount>|o resto da semana',
)

export const portugueseRecurrence = {
  ...portuguese,
  text: '<often>|<often> às <hh>:<mm>|<often> às <h>h|<often> a partir de <date>|<often> até <date>',
  often:
    'toda <longDay>|às segundas e quartas|todos os dias|nos dias úteis|dia sim, dia não|a cada <few> dias|de 2 em 2 semanas|toda <nth> <longDay> do mês|todo dia <D>|todos os anos em <D> de <month>',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'dia |daqui a |toda ',
  'próxima |amanhã |o dia depois de |1 dia e |fim |de |segunda |mil e |e meia |às 5 ',
]
