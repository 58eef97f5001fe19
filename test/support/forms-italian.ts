/** The forms that the Italian dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

export const italian = {
  ...DIGITS,
  month: 'gennaio|feb.|marzo|aprile|maggio|giugno|luglio|ago|settembre|ott.|novembre|dicembre',
  day: 'lunedì|martedi|mercoledì|gio|venerdì|sabato|domenica',
  longDay: 'lunedì|mercoledì|venerdì',
  ordinal: 'primo|secondo|settimo|ventesimo|trentunesimo',
  now: 'adesso|subito',
  aDay: "<date>|il <date>|<day>|<day> <pointer>|oggi|domani|ieri|dopodomani|l'altro ieri|<day> <date>|<day> della settimana prossima|il <D>|il giorno <side> <date>|il <nth> <longDay> di <month>|il <nth> giorno lavorativo di <month> <YYYY>|<edge> <month>|<few> giorni <side> <date>|Natale|venerdì santo",
  date: '<D> <month>|<D> <month> <YYYY>|<digitDate>|<lateDay> <month>',
  period:
    "<month>|<month> <YYYY>|la settimana scorsa|il mese <pointer>|quest'anno|questo trimestre|lo scorso weekend|T<quarter>|il <quarter>º trimestre <YYYY>|<YYYY>|settimana <few>|gli anni 90|la settimana del <date>|la seconda settimana di <month>|l'anno fiscale <YYYY>",
  shift:
    'tra <amounts>|<amounts> fa|<amounts> più tardi|<amounts> dopo <aDay>|fra <few> giorni lavorativi|<sign><few>g',
  amounts: '<amount>|<amount>|<few> settimane e <few> giorni',
  amount:
    "<n> <units>|dodici <units>|<few>,5 <units>|una settimana|mezz'ora|qualche giorno|un'ora e mezza|tre quarti d'ora",
  units: 'anni|mesi|settimane|giorni|ore|minuti|sec.',
  atTime: "alle <time>|alle <h12>|all'una|a mezzanotte|verso le <h12> <daily>",
  time: '<h>|<hh>:<mm>|<h>.<mm>|<hh>:<mm>:<ss>|ore <h>|<h12> e mezza|<h12> meno un quarto|<h12> e <few>',
  part: 'mattina|pomeriggio|in serata|notte',
  daily: 'del mattino|del pomeriggio|di sera|di notte',
  pointer: 'prossimo|scorso',
  side: 'prima del|dopo il',
  edge: 'inizio|metà|fine|verso la fine di',
  nth: 'primo|2º|terzo|ultimo|penultimo',
  little: 'il|a|alle|in|di|da|dal|al|fino a|tra|e',
}

export const italianInterval = withRanges(
  italian,
  'da <day> a <day>|da <month> a <month>|tra il <date> e il <date>|dal <few> al <D> <month>|<aDay> dalle <h12> alle <h>|<longDay> sera|gli ultimi <few> <units>|i prossimi <few> giorni|<side> <date>|fino al <date>|a partire dal <date>|<amount> dal <date>|gli ultimi <few> mesi completi|più di <amount> fa|il resto della settimana',
)

export const italianRecurrence = {
  ...italian,
  text: '<often>|<often> alle <hh>:<mm>|<often> alle <h>|<often> dal <date>|<often> fino al <date>',
  often:
    'ogni <day>|ogni <day> e <day>|tutti i giorni|nei giorni feriali|a giorni alterni|ogni <few> giorni|ogni <few> settimane di <day>|ogni <nth> <longDay> del mese|il <D> di ogni mese|ogni anno il <D> <month>',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'il |tra |ogni ',
  "prossimo |domani |il giorno dopo |1 giorno e |fine |di |dell'|cento|e mezza |alle 5 ",
]
