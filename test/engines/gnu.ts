import { answerOf, epochOf, FAKE_TIME_SETTINGS, fakeTimeLibrary, lines, output, REFUSED } from './shell.js'

// A process for each text, because the C library remembers its last offset from one text to the next.
const SCRIPT = `
while IFS= read -rd '' text && read -rd '' zone && read -rd '' now; do
  LD_PRELOAD=$LIBRARY FAKETIME=$now TZ=$zone date -d "$text" '+%s %N' 2>/dev/null || echo ${REFUSED}
done`

export const gnu = {
  packages: 'coreutils faketime',
  version() {
    fakeTimeLibrary()
    return lines(output('date', ['--version']))[0]
  },
  ask(cases) {
    const input = cases.map(({ text, zone, now }) => `${text}\0${zone}\0${epochOf(now)}\0`).join('')
    const env = { PATH: process.env.PATH, LIBRARY: fakeTimeLibrary(), ...FAKE_TIME_SETTINGS }
    return lines(output('bash', ['-c', SCRIPT], { input, env })).map((line) =>
      line === REFUSED ? line : answerOf(...line.split(' ')),
    )
  },
}
