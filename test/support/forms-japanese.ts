/** The forms that the Japanese dialects' texts are drawn from. */

export const japanese = {
  text: '<aDay>|<aDay><particle>|<aDay><no><time>|<aDay><no><time><particle>|<time>|<period>|<shift>|<aDay>の<part>|<aDay> <time> <zone>|日本時間<aDay><time>|<stamp>|今|<period>中',
  piece:
    '<aDay>|<aDay>|<time>|<time>|<period>|<shift>|<part>|<zone>|<few>|<YYYY>|<edge>|<amount>|<kanji>|の|から|まで|前|後|〜|(<letter>)|毎',
  aDay: '<date>|<date>|<weekday>|<near>週<no><weekday>|<pointer><weekday>|今日|明日|昨日|あさって|<date>(<letter>)|<D>日|<near>月<no><D>日|<date>の<beside>|<aMonth>の<nth><weekday>|<period>の<nth><dayUnit>|<period><edge>|<date>の<few><dayUnit><side>|週明け|去年の今日',
  date: '<M>月<D>日|<year><M>月<D>日|<kanjiMonth>月<kanji>日|<YYYY>-<MM>-<DD>|<YYYY>/<M>/<D>|<YY>/<MM>/<DD>|<M>/<D>|R<few>.<M>.<D>|<M>月<lateDay>日|１２月２４日|元日|文化の日|敬老の日|イースター|平<D>.<M>.<D>',
  year: '<YYYY>年|<YYYY>年|令和<few>年|平成元年|昭和<D>年|二〇二五年|<near>年の',
  aMonth: '<M>月|<YYYY>年<M>月|<near>月|<pointer><M>月|<YYYY>/<MM>',
  period:
    '<aMonth>|<near><wide>|<pointer><wide>|第<quarter>四半期|<YYYY>年Q<quarter>|<YYYY>年度|<YYYY>年度<half>|<near>年度|<half>|<YYYY>年|第<few>週|1990年代|<date>の週|<aMonth>の<nth>週|<aMonth><third>|週末',
  shift:
    '<amounts><side>|あと<amounts>|<aDay>から<amounts>後|<time>の<amounts><side>|<few>営業日後|<few>つ前の<weekday>|<amount>以内',
  amounts: '<amount>|<amount>|<few>週間と<few>日|<few>時間<n>分|<few>年<few>ヶ月',
  amount: '<n><counter>|<kanji><counter>|<few>時間半|<few>.<n>時間|数<counter>|半年',
  counter: '秒|分|時間|日|週間|か月|ヶ月|年',
  time: '<h>時|<h>時<mm>分|<h12>時半|<meridian><h12>時|<meridian><h12>:<mm>|<hh>:<mm>|<hh>:<mm>:<ss>|<h>時<mm>分<ss>秒|正午|<part><h12>時|2<wd>時<mm>分|<h12>時<few>分前|<kanjiMonth>時|１５：３０',
  stamp: '<YYYY>-<MM>-<DD>T<hh>:<mm>:<ss>Z|<YYYY>/<MM>/<DD> <hh>:<mm>:<ss>',
  zone: 'UTC|JST|<iana>|GMT<sign><few>|(日本時間)',
  weekday: '<letter>曜日|<letter>曜',
  letter: '月|火|水|木|金|土|日',
  kanji: '一|二|三|五|十|十五|二十|二十八',
  kanjiMonth: '一|二|四|七|九|十|十二',
  no: 'の|の|| |　',
  particle: 'に|は|頃|まで',
  meridian: '午前|午後',
  part: '朝|午後|夕方|夜|晩',
  near: '今|来|再来',
  pointer: 'この|次の|前の',
  beside: '前日|翌日|翌営業日|次の<weekday>|前の週',
  side: '前|後',
  edge: '末|の初め|半ば|の終わり',
  third: '上旬|中旬|下旬',
  half: '上期|下半期',
  nth: '第1|第三|最初の|最後の|最後から2番目の',
  wide: '週|月|四半期|年|週末',
  dayUnit: '日|営業日',
  quarter: '1|2|3|4',
}

export const japaneseInterval = {
  ...japanese,
  text: `${japanese.text}|<range>|<range>|<range>|<range>|<range>|<range>|<range>|<range>`,
  piece: `${japanese.piece}|と|の間|以降|以前|<amount>間|過去<few>日`,
  range:
    '<aDay><to><aDay>|<period>から<period>まで|<date>と<date>の間|<M>月<few>日<to><D>日|<M>月<few>〜<D>日|<time><to><time>|<aDay>の<time>から<time>まで|22時〜翌<few>時|過去<amounts>|今後<few>日間|<aDay>以来|<period>より<side>|<aDay>まで|<period>以降|<time>から<few>時間|<aDay>までの<few>日間|<amount>以上前|今月の残り|年初来|<date>から<few>泊|今日を除く過去<few>日間|今度の土日|月〜金',
  to: 'から|〜|～|-',
}

export const japaneseRecurrence = {
  ...japanese,
  text: '<repeat>|<repeat><no><time>|<repeat> <h>時〜<h>時|<date>から<repeat>|<repeat>、<date>まで|<repeat>(<weekday>を除く)|<repeat> 全<few>回',
  piece: `${japanese.piece}|毎週|毎月|ごと|おき|以外|<few>回`,
  repeat:
    '毎日|平日|毎週<weekday>|隔週<weekday>|毎週月・水・金|毎月<D>日|毎月末|毎月<nth><weekday>|毎年<M>月<D>日|<few>日おき|<few>週間ごと|<few>か月に1回',
}

export const japaneseTask = {
  ...japanese,
  text: '<title>|<title> <aDay>|<aDay>の<time>に<title>|<aDay>までに<title>|毎週<weekday> <title>',
  title: '歯医者|母に電話する|卵を2個買う|第3章を読む|日焼け止め',
}

/** For long texts that repeat one piece: how such a text may start, and the pieces that join, nest or list. */
export const runWords = ['明日の|あと|令和', '次の|明日|の|の翌日|1日と|1日後の|十|一|１|から|月|再|(金)|5時']
