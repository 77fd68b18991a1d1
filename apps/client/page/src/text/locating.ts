import { translated } from './language.js';

/** The words of the map's locate button. */
export const LOCATING = translated({
  en: { show: 'Show where I am', here: 'You are here', elsewhere: 'You are outside this map.' },
  de: { show: 'Zeigen, wo ich bin', here: 'Sie sind hier', elsewhere: 'Sie sind außerhalb dieser Karte.' },
  fr: { show: 'Montrer où je suis', here: 'Vous êtes ici', elsewhere: 'Vous êtes hors de cette carte.' },
  es: { show: 'Mostrar dónde estoy', here: 'Estás aquí', elsewhere: 'Estás fuera de este mapa.' },
  pt: { show: 'Mostrar onde estou', here: 'Você está aqui', elsewhere: 'Você está fora deste mapa.' },
  ar: { show: 'إظهار مكاني', here: 'أنت هنا', elsewhere: 'أنت خارج هذه الخريطة.' },
});
