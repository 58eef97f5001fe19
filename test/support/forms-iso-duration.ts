/** The forms that isoDuration's texts are drawn from. */
export const isoDuration = {
  text: '<lead>P<date>|<lead>PT<time>|<lead>P<date>T<time>|<lead>P<date>T<time>|P<n>M-<n>DT<n>H-<n>.<digits>S|P<n>.<n>D',
  lead: '|||-|-|+',
  date: '<n>Y|<n>M|<n>W|<n>D|<n>Y<n>M<n>D|<n>M<n>d|<n>W<n>D|<n>y<n>m<n>w<n>d|<digits>D',
  time: '<n>H|<n>M|<n>S|<n>H<n>M|<n>H<n>M<n>S|<n>h<n><decimals>s|<n><decimals>H|<n>H<n><decimals>M|<digits><decimals>S',
  decimals: '.<n>|,<n>|.<digits>',
}
