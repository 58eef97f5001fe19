/** The forms that the Spanish dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

export const spanish = {
  ...DIGITS,
  month: 'enero|feb.|marzo|abril|mayo|junio|julio|ago|septiembre|setiembre|oct|noviembre|diciembre',
  day: 'lunes|martes|miércoles|miercoles|jue.|viernes|sábado|dom',
  ordinal: 'primero|dos|tres|dieciséis|veintiuno|treinta y uno',
  now: 'ahora|ahora mismo',
  aDay: '<date>|<date>|el <day>|el <day> <pointer>|este <day>|el próximo <day>|hoy|mañana|ayer|pasado mañana|<day>, <date>|el <day> de la semana <pointerShe>|el día <D>|el <D> del mes <pointer>|la víspera del <D> de <month>|el <nth> <day> de <month>|el <nth> día hábil de <month> de <YYYY>|<edge> <period>|<few> días <side> <date>|de hoy en ocho',
  date: 'el <D> de <month>|<D> de <month> de <YYYY>|el <ordinal> de <month>|1º de <month>|<digitDate>|el <lateDay> de <month>',
  period:
    '<month>|<month> de <YYYY>|la semana <pointerShe>|el mes <pointer>|el año <pointer>|este trimestre|el fin de semana <pointer>|<month> <pointer>|T<quarter>|el <quarter>.º trimestre de <YYYY>|el segundo semestre de <YYYY>|<YYYY>|semana <few>|los años 90|la semana del <D> de <month>|la 2.ª semana de <month>|el año fiscal <YYYY>',
  shift:
    'dentro de <amounts>|en <amounts>|hace <amounts>|<amounts> atrás|<amounts> <side> <aDay>|<amounts> <side> <time>|en <few> días hábiles|<sign><few>d',
  amounts: '<amount>|<amount>|<few> semanas y <few> días|<few>h<mm>',
  amount:
    '<n> <units>|doce <units>|<few>,5 <units>|una semana|media hora|unos días|hora y media|quince días|un cuarto de hora',
  units: 'años|meses|semanas|días|horas|minutos|seg',
  atTime: '<hh>:<mm>|a <time>|sobre <time>|a las <h12> <daily>',
  time: 'las <h>|las <hh>:<mm>|las <h12>:<mm> pm|las <hh>:<mm>:<ss>|mediodía|medianoche|las <h12> y media|las <h12> menos cuarto|las siete menos diez|la una|las <h12> y <mm>',
  part: 'por la mañana|por la tarde|en la noche|al anochecer|a última hora de la tarde',
  daily: 'de la mañana|de la tarde|de la noche|de la madrugada',
  pointer: 'que viene|pasado|próximo|antepasado',
  pointerShe: 'que viene|pasada|antepasada',
  side: 'antes de|después de',
  edge: 'a principios de|a mediados de|a finales de|el final de',
  nth: 'primer|2.º|tercer|último|penúltimo',
  little: 'a|el|en|de|del|al|hasta|desde|entre|y|las',
}

export const spanishInterval = withRanges(
  spanish,
  'desde <aDay> hasta <aDay>|de <period> a <period>|entre <date> y <date>|del <few> al <D> de <month>|<time> - <time>|<aDay> de <time> a <time>|<aDay> <side> <time>|los últimos <few> días|las <few> próximas semanas|desde <aDay>|desde hace <amount>|<side> <period>|hasta <aDay>|a partir de <aDay>|<atTime> durante <amount>|<amount> a partir de <aDay>|los últimos <few> meses completos|hace más de <amount>|el resto de la semana|la segunda quincena de <month>',
)

export const spanishRecurrence = {
  ...spanish,
  text: '<step>|<step> <atTime>|los <day> <atTime>|el <D> de cada mes|el <nth> <day> de cada mes|<step> <limit>|de <day> a <day> <atTime>',
  step: 'todos los días|cada semana|cada <few> meses|cada <few> semanas|entre semana|un día sí y otro no',
  limit: 'excepto el <day>|a partir de <aDay>|hasta <aDay>|durante <few> semanas|<few> veces',
}

export const spanishTask = {
  ...spanish,
  text: '<title>|<title> <aDay>|<aDay> <title> <atTime>|<title> a más tardar <aDay>|cada <day> <title>',
  title: 'dentista|llamar a mamá|mesa para 4|leer el capítulo 12',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'el |en |hace ',
  'próximo |mañana |el día antes de |1 día y |finales de |de |la |treinta y |y media |a las 5 |pasado ',
]
