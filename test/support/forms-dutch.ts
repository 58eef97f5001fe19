/** The forms that the Dutch dialects' texts are drawn from. */
import { DIGITS, withRanges } from './latin-forms.js'

export const dutch = {
  ...DIGITS,
  month: 'januari|feb.|maart|april|mei|juni|juli|aug|september|okt.|november|december',
  day: 'maandag|di|woensdag|donderdag|vr|zaterdag|zondag',
  longDay: 'maandag|woensdag|vrijdag',
  ordinal: 'eerste|tweede|zevende|twintigste|eenendertigste',
  now: 'nu|meteen',
  aDay: '<date>|<date>|op <day>|<pointer> <day>|komende <day>|afgelopen <day>|vandaag|morgen|gisteren|overmorgen|<day> <date>|<pointer> week <day>|de <D>e|de dag <side> <date>|de <nth> <day> van <month>|de <nth> werkdag van <month> <YYYY>|<edge> <period>|<few> dagen <side> <date>|<day> over <few> weken|kerst|Goede Vrijdag',
  date: '<D> <month>|<D> <month> <YYYY>|<digitDate>|<lateDay> <month>',
  period:
    '<month>|<month> <YYYY>|<pointer> week|<pointer> maand|volgend jaar|dit kwartaal|vorig weekend|Q<quarter>|<quarter>e kwartaal <YYYY>|<YYYY>|week <few>|de jaren 90|de week van <date>|de 2e week van <month>|boekjaar <YYYY>',
  shift:
    'over <amounts>|<amounts> geleden|<amounts> later|<amounts> <side> <aDay>|over <few> werkdagen|<sign><few>d',
  amounts: '<amount>|<amount>|<few> weken en <few> dagen',
  amount:
    '<n> <units>|twaalf <units>|<few>,5 <units>|een week|een half uur|een paar dagen|anderhalf uur|drie kwartier',
  units: 'jaar|maanden|weken|dagen|uur|minuten|sec.',
  atTime: '<time>|om <time>|om <h12>|rond <h12> uur <daily>',
  time: '<h> uur|<hh>:<mm>|<h>.<mm> uur|<hh>:<mm>:<ss>|<h>u<mm>|middernacht|half <h12>|kwart voor <h12>|<few> over <h12>',
  part: "'s ochtends|middag|in de avond|'s nachts",
  daily: "'s ochtends|'s middags|s avonds|’s nachts",
  pointer: 'deze|volgende|vorige',
  side: 'voor|na',
  edge: 'begin|midden|eind|tegen het eind van',
  nth: 'eerste|2e|derde|laatste|voorlaatste',
  little: 'op|om|in|van|tot|t/m|vanaf|de|sinds|tussen|en',
}

export const dutchInterval = withRanges(
  dutch,
  '<aDay> t/m <aDay>|van <period> tot <period>|tussen <date> en <date>|van <few> t/m <D> <month>|<time> - <time>|<aDay> van <h12> tot <h> uur|<longDay>avond|de afgelopen <amounts>|de komende <few> dagen|sinds <aDay>|<side> <period>|tot <aDay>|vanaf <aDay>|<amount> vanaf <aDay>|de laatste <few> volledige maanden|ouder dan <amount>|de rest van de week',
)

export const dutchRecurrence = {
  ...dutch,
  text: '<often>|<often> om <hh>:<mm>|<often> om <h> uur|<often> vanaf <date>|<often> t/m <date>',
  often:
    'elke <day>|elke <day> en <day>|dagelijks|doordeweeks|om de week|om de <few> dagen|elke <few> weken op <day>|elke <nth> <day> van de maand|de <D>e van elke maand|elk jaar op <D> <month>',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = [
  'op |over |elke ',
  'volgende |morgen |de dag na |1 dag en |eind |van |half |een|eenen|kwart voor |om 5 ',
]
