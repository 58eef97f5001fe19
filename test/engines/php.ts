import { answerOf, epochOf, lines, output, REFUSED } from './shell.js'

const SCRIPT = `
foreach (json_decode(stream_get_contents(STDIN)) as $case) {
  date_default_timezone_set($case->zone);
  var_export(strtotime($case->text, $case->now));
  echo PHP_EOL;
}`

export const php = {
  packages: 'php-cli',
  wholeSeconds: true,
  version: () => `PHP ${output('php', ['-r', 'echo PHP_VERSION;'])}`,
  ask(cases) {
    const input = JSON.stringify(cases.map(({ text, zone, now }) => ({ text, zone, now: epochOf(now) })))
    const printed = output('php', ['-d', 'memory_limit=-1', '-r', SCRIPT], { input })
    return lines(printed).map((line) => (line === 'false' ? REFUSED : answerOf(line)))
  },
}
