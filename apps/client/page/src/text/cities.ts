import { counted, number } from './format.js';
import { translated } from './language.js';

/** The words that ask before the server learns a city. */
export const CITIES = translated({
  en: {
    one: 'The server will learn the city',
    two: 'The server will learn the two cities',
    within: (city: string) => `It will see that both ends are in ${city}, but not where.`,
    between: (from: string, to: string) =>
      `It will see that you travel from ${from} to ${to}, and the highways between them, but not where in them you start or end.`,
    size: (junctions: number, across: string, along: string) =>
      `${counted(junctions, { one: '# junction', other: '# junctions' })}, ${across} by ${along}`,
    corners: (first: string, second: string) => `, from ${first} to ${second}`,
    overlaps: (others: number) =>
      `Warning: it overlaps ${number(others)} of the other maps, so choosing it may show which part of it you are in, down to a street.`,
    agree: 'Go on',
  },
  de: {
    one: 'Der Server erfährt die Stadt',
    two: 'Der Server erfährt die beiden Städte',
    within: (city) => `Er sieht, dass Start und Ziel in ${city} liegen, aber nicht wo.`,
    between: (from, to) =>
      `Er sieht, dass Sie von ${from} nach ${to} fahren, und die Fernstraßen dazwischen, aber nicht, wo dort Start und Ziel liegen.`,
    size: (junctions, across, along) =>
      `${counted(junctions, { one: '# Kreuzung', other: '# Kreuzungen' })}, ${across} mal ${along}`,
    corners: (first, second) => `, von ${first} bis ${second}`,
    overlaps: (others) =>
      `Achtung: Sie überlappt ${number(others)} der anderen Karten. Ihre Wahl kann daher verraten, in welchem Teil Sie sind, bis auf die Straße genau.`,
    agree: 'Fortfahren',
  },
  fr: {
    one: 'Le serveur connaîtra la ville',
    two: 'Le serveur connaîtra les deux villes',
    within: (city) => `Il verra que le départ et la destination sont à ${city}, mais pas où.`,
    between: (from, to) =>
      `Il verra que vous allez de ${from} à ${to}, et les grands axes entre elles, mais pas où vous partez ni où vous arrivez.`,
    size: (junctions, across, along) =>
      `${counted(junctions, { one: '# carrefour', other: '# carrefours' })}, ${across} sur ${along}`,
    corners: (first, second) => `, de ${first} à ${second}`,
    overlaps: (others) =>
      `Attention : elle chevauche ${number(others)} des autres cartes. La choisir peut révéler dans quelle partie vous êtes, à la rue près.`,
    agree: 'Continuer',
  },
  es: {
    one: 'El servidor sabrá la ciudad',
    two: 'El servidor sabrá las dos ciudades',
    within: (city) => `Verá que el origen y el destino están en ${city}, pero no dónde.`,
    between: (from, to) =>
      `Verá que viajas de ${from} a ${to}, y las carreteras entre ellas, pero no de dónde sales ni adónde llegas.`,
    size: (junctions, across, along) =>
      `${counted(junctions, { one: '# cruce', other: '# cruces' })}, ${across} por ${along}`,
    corners: (first, second) => `, de ${first} a ${second}`,
    overlaps: (others) =>
      `Atención: se solapa con ${number(others)} de los otros mapas, así que elegirlo puede revelar en qué parte estás, incluso la calle.`,
    agree: 'Continuar',
  },
  pt: {
    one: 'O servidor saberá a cidade',
    two: 'O servidor saberá as duas cidades',
    within: (city) => `Ele verá que a origem e o destino ficam em ${city}, mas não onde.`,
    between: (from, to) =>
      `Ele verá que você viaja de ${from} para ${to}, e as estradas entre elas, mas não de onde parte nem aonde chega.`,
    size: (junctions, across, along) =>
      `${counted(junctions, { one: '# cruzamento', other: '# cruzamentos' })}, ${across} por ${along}`,
    corners: (first, second) => `, de ${first} a ${second}`,
    overlaps: (others) =>
      `Atenção: ele se sobrepõe a ${number(others)} dos outros mapas, e escolhê-lo pode revelar em que parte você está, até a rua.`,
    agree: 'Continuar',
  },
  ar: {
    one: 'سيعرف الخادم المدينة',
    two: 'سيعرف الخادم المدينتين',
    within: (city) => `سيرى أن الانطلاق والوجهة في ${city}، لكن ليس أين.`,
    between: (from, to) =>
      `سيرى أنك تسافر من ${from} إلى ${to}، والطرق السريعة بينهما، لكن ليس من أين تنطلق أو أين تصل.`,
    size: (junctions, across, along) =>
      `${counted(junctions, { one: 'تقاطع واحد', two: 'تقاطعان', few: '# تقاطعات', many: '# تقاطعًا', other: '# تقاطع' })}، ${across} في ${along}`,
    corners: (first, second) => `، من ${first} إلى ${second}`,
    overlaps: (others) =>
      `تحذير: تتداخل مع ${number(others)} من الخرائط الأخرى، فقد يكشف اختيارها الجزء الذي أنت فيه، وربما الشارع.`,
    agree: 'متابعة',
  },
});
