import { execFileSync } from 'node:child_process'
import { median } from './measure.js'

const SCRIPT = `
[$texts, $now, $zone] = json_decode(stream_get_contents(STDIN));
date_default_timezone_set($zone);
for ($round = 0; $round < 15; $round++) {
  $start = hrtime(true);
  for ($pass = 0; $pass < 5; $pass++) foreach ($texts as $text) strtotime($text, $now);
  echo (hrtime(true) - $start) / 5 / count($texts) / 1000, PHP_EOL;
}`

/** PHP's own time for the same texts, as an entry for the report, or none where it is not installed. */
export function nativePhp(texts, { now, zone }) {
  try {
    const input = JSON.stringify([texts, Math.floor(now.getTime() / 1000), zone])
    const printed = execFileSync('php', ['-r', SCRIPT], { input, encoding: 'utf8' })
    return { 'native PHP': median(printed.trim().split('\n').map(Number)) }
  } catch {
    return {}
  }
}
