import type { NameMatch } from '../text/names.js';
import { wordsOf } from '../text/words.js';
import type { Inquiry, Title } from './catalogue.js';

/** Over words as `wordsOf` gives them. */
const BEFORE = /^(?:estacao|estacion|gare|bahnhof|stazione|station)(?: d(?:[aeo]s?|[iu]|el)?)? (?<name>.+)$/;
const AFTER = /^(?<name>.+?) (?:bahnhof|(?:(?<train>train|railway)|(?<metro>metro|subway)) station)$/;

/** The stations that "Estação de São Bento" or "Central train station" may mean. Each has a name with "station" in it. */
export function stationsFor({ matchTitle }: Inquiry, text: string): NameMatch<Title>[] {
  const words = wordsOf(text).join(' ');
  const { name, train, metro } = (BEFORE.exec(words) ?? AFTER.exec(words))?.groups ?? {};
  if (!name) return [];
  const wanted = train ? ['station'] : metro ? ['metro station'] : ['station', 'metro station'];
  return matchTitle(`station ${name}`).filter((match) => wanted.includes(match.name.category));
}
