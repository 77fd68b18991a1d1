import type { Position } from '@pn/graph';

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const PLAIN = `([-+]? ?${DECIMAL})`;
/** Degrees, and perhaps minutes and seconds. Blanks or colons may stand for their marks. */
const ANGLE = String.raw`([-+]? ?${DECIMAL})(?: ?°? ?(?<=[° ]|\d(?=:)):?(${DECIMAL})(?: ?'? ?(?<=[' ]|\d(?=:)):?(${DECIMAL}) ?"?| ?'?)| ?°?)`;
const BETWEEN = '(?: ?[,;/] ?| )';

const whole = (pattern: string) => new RegExp(String.raw`^[(\[@]? ?${pattern} ?[)\]]?$`, 'i');

const DECIMALS = whole(`${PLAIN} ?°?(?: ?[,;] ?| )${PLAIN} ?°?`);
const LETTERS_FIRST = whole(`([nsew]) ?${ANGLE}${BETWEEN}?([nsew]) ?${ANGLE}`);
const LETTERS_LAST = whole(`${ANGLE} ?([nsew])${BETWEEN}?${ANGLE} ?([nsew])`);
/** Without both letters, it takes a mark or a point to tell where the second angle begins. */
const MARKED = whole(
  String.raw`(?=[^°]*°[^°]*°|[^°' ]*(?: ?[ns,;])+ ?[^°' ]* ?[ew]?\W*$|\S+ \S+ ?[ew]\W*$)${ANGLE} ?([ns])?${BETWEEN}${ANGLE} ?([ew])?`,
);
const LABELLED =
  /^\{? ?"?(lat|latitude|lon|lng|long|longitude)"? ?[:=]? ?([^ a-z]+?) ?[,;& ] ?"?(lat|latitude|lon|lng|long|longitude)"? ?[:=]? ?([^ a-z}]+) ?\}?$/i;

/** No spelling of two angles is longer. */
const LONGEST = 120;

/** Text with one sign for each mark, and points for decimal commas. */
function tidy(text: string): string {
  const plain = text
    .replace(/[º˚]/g, '°')
    .replace(/[´’‘′ʹ]/g, "'")
    .normalize('NFKC')
    .replace(/′′|''|[”“]/g, '"')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  if (plain.includes('.')) return plain;
  const commas = plain.match(/\d,\d/g)?.length ?? 0;
  if (/^\D*\d+,\d+,-?\d+,\d+\D*$/.test(plain)) return plain.replace(/(\d+),(\d+)/g, '$1.$2');
  return commas === 2 ? plain.replace(/(\d),(\d)/g, '$1.$2') : plain;
}

/** Minutes or seconds of 60 and more give NaN, which is on no globe. */
function degreesOf([degrees, minutes = '0', seconds = '0']: readonly string[], letter = ''): number {
  const [size, ...parts] = [degrees.replace(/[-+ ]/g, ''), minutes, seconds].map(Number);
  const value = parts.some((part) => part >= 60) ? Number.NaN : size + (60 * parts[0] + parts[1]) / 3600;
  const rounded = parts.some(Boolean) ? Math.round(value * 1e9) / 1e9 : value;
  return degrees.startsWith('-') || /[sw]/i.test(letter) ? -rounded : rounded;
}

function lettered(first: readonly string[], one = 'n', second: readonly string[] = [], other = 'e') {
  const [isFirstLat, isSecondLat] = [one, other].map((letter) => /[ns]/i.test(letter));
  if (isFirstLat === isSecondLat) return undefined;
  const a = degreesOf(first, one);
  const b = degreesOf(second, other);
  return isFirstLat ? { lat: a, lon: b } : { lat: b, lon: a };
}

/** Two angles, latitude first unless letters or labels say otherwise. */
export function parseDegrees(text: string): Position | undefined {
  const plain = tidy(text);
  if (plain.length > LONGEST) return undefined;
  const decimals = DECIMALS.exec(plain);
  if (decimals) return lettered([decimals[1]], 'n', [decimals[2]], 'e');
  const first = LETTERS_FIRST.exec(plain);
  if (first) return lettered(first.slice(2, 5), first[1], first.slice(6, 9), first[5]);
  const last = LETTERS_LAST.exec(plain) ?? MARKED.exec(plain);
  if (last) return lettered(last.slice(1, 4), last[4], last.slice(5, 8), last[8]);
  const labelled = LABELLED.exec(plain);
  if (!labelled || /^lat/i.test(labelled[1]) === /^lat/i.test(labelled[3])) return undefined;
  return parseDegrees(
    /^lat/i.test(labelled[1]) ? `${labelled[2]} ${labelled[4]}` : `${labelled[4]} ${labelled[2]}`,
  );
}
