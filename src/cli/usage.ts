export const HELP = `Usage: datelect DIALECT [TEXT...] [OPTION...]
       datelect compare [TEXT...] [OPTION...]

Reads a date as the dialect's own tool does. With no TEXT, it reads one text a
line from --file or standard input, and writes one line for each.

Dialects: php, gnu, postgres, twiki, twikiInterval, cronspell, iso,
          isoInterval, datemath

Options:
  --now TIME          ISO 8601, or @seconds (default: the clock)
  --zone ZONE         an IANA name or an offset (default: the host's; UTC for cronspell)
  --strict            refuse a text that raises a warning
  --explain           show each step and warning
  --json              write JSON
  --epoch             write seconds since 1970
  -f, --file PATH     read texts from a file; - is standard input
  -h, --help          show this text
  -v, --version       show the version

Options of one dialect:
  --edition current|classic      php, gnu
  --date-order MDY|DMY|YMD       postgres
  --abbreviation NAME=ZONE       postgres; may be repeated
  --upcoming N                   cronspell: its next N values
  --occurrences N                isoInterval: how many repeats to list (default: 10)
  --round-up                     datemath: "/" goes to the unit's last millisecond
  --week-start DAY               datemath: a day's name or number
  --fiscal-year-start MONTH      datemath: 1 to 12

Examples:
  datelect php "last day of next month"
  datelect php "-7 weekdays" --now 2008-07-23T10:30:45Z --zone UTC
  datelect gnu "2018-12-10 00:00 - 5 hours" --explain
  datelect postgres 01/02/03 --date-order DMY --json
  datelect cronspell "/month -1 day /sat + 1 week" --upcoming 3
  datelect compare 01/02/03
  datelect iso --epoch --file dates.txt

Exit status: 0 on success, 1 for bad text, 2 for bad usage.
`

/** The command was called wrongly, as opposed to being given a bad date. */
export class UsageError extends Error {}
