import { counted, number } from './format.js';
import { translated } from './language.js';

/** The words that ask before the server learns a zone. */
export const ZONES = translated({
  en: {
    title: 'The server will learn your zones',
    learns:
      'This map is large, so it is cut into zones. The server will see which zone each place of your journey is in, in order, but not where in it, nor the route.',
    zone: (nth: number, all: number) => `Zone ${number(nth)} of ${number(all)}`,
    unpinned:
      'The zones’ size is only the server’s word. It could have made up most of their junctions, so that a zone says far more. `pn-client ui --pin` rules that out.',
    agree: 'Name these zones',
    onlyZones: (zones: number) =>
      `${counted(zones, { one: '# zone', other: '# zones' })}, but no place or route`,
    canSee: 'Your zones, but no place or route',
    named: (zones: string) => `It learnt the zones of your places: ${zones}.`,
  },
  de: {
    title: 'Der Server erfährt Ihre Zonen',
    learns:
      'Diese Karte ist groß und deshalb in Zonen geteilt. Der Server sieht der Reihe nach, in welcher Zone jeder Ort Ihrer Fahrt liegt, aber weder wo darin noch die Route.',
    zone: (nth, all) => `Zone ${number(nth)} von ${number(all)}`,
    unpinned:
      'Für die Größe der Zonen bürgt nur der Server. Er könnte die meisten Kreuzungen erfunden haben, sodass eine Zone viel mehr verrät. `pn-client ui --pin` schließt das aus.',
    agree: 'Diese Zonen nennen',
    onlyZones: (zones) =>
      `${counted(zones, { one: '# Zone', other: '# Zonen' })}, aber weder Orte noch Route`,
    canSee: 'Ihre Zonen, aber weder Orte noch Route',
    named: (zones) => `Er hat die Zonen Ihrer Orte erfahren: ${zones}.`,
  },
  fr: {
    title: 'Le serveur connaîtra vos zones',
    learns:
      'Cette carte est vaste, et donc découpée en zones. Le serveur verra, dans l’ordre, la zone de chaque lieu de votre trajet, mais ni l’endroit exact ni l’itinéraire.',
    zone: (nth, all) => `Zone ${number(nth)} sur ${number(all)}`,
    unpinned:
      'La taille des zones ne repose que sur la parole du serveur. Il a pu inventer la plupart de leurs carrefours, et une zone en dirait alors bien plus. `pn-client ui --pin` l’en empêche.',
    agree: 'Indiquer ces zones',
    onlyZones: (zones) =>
      `${counted(zones, { one: '# zone', other: '# zones' })}, mais ni lieu ni itinéraire`,
    canSee: 'Vos zones, mais ni lieu ni itinéraire',
    named: (zones) => `Il a appris les zones de vos lieux : ${zones}.`,
  },
  es: {
    title: 'El servidor sabrá tus zonas',
    learns:
      'Este mapa es grande y está dividido en zonas. El servidor verá, por orden, en qué zona está cada lugar de tu viaje, pero no en qué punto ni la ruta.',
    zone: (nth, all) => `Zona ${number(nth)} de ${number(all)}`,
    unpinned:
      'El tamaño de las zonas solo lo avala el servidor. Podría haber inventado casi todos sus cruces, y una zona revelaría mucho más. `pn-client ui --pin` lo impide.',
    agree: 'Indicar estas zonas',
    onlyZones: (zones) => `${counted(zones, { one: '# zona', other: '# zonas' })}, pero ni lugares ni ruta`,
    canSee: 'Tus zonas, pero ni lugares ni ruta',
    named: (zones) => `Supo las zonas de tus lugares: ${zones}.`,
  },
  pt: {
    title: 'O servidor saberá as suas zonas',
    learns:
      'Este mapa é grande e está dividido em zonas. O servidor verá, por ordem, em que zona fica cada local da sua viagem, mas não em que ponto, nem a rota.',
    zone: (nth, all) => `Zona ${number(nth)} de ${number(all)}`,
    unpinned:
      'O tamanho das zonas depende só da palavra do servidor. Ele pode ter inventado quase todos os cruzamentos, e uma zona revelaria muito mais. `pn-client ui --pin` impede isso.',
    agree: 'Indicar estas zonas',
    onlyZones: (zones) => `${counted(zones, { one: '# zona', other: '# zonas' })}, mas nem locais nem rota`,
    canSee: 'As suas zonas, mas nem locais nem rota',
    named: (zones) => `Ele soube as zonas dos seus locais: ${zones}.`,
  },
  ar: {
    title: 'سيعرف الخادم مناطقك',
    learns:
      'هذه الخريطة كبيرة، لذا قُسّمت إلى مناطق. سيرى الخادم بالترتيب المنطقة التي يقع فيها كل مكان في رحلتك، لكن ليس موضعه فيها ولا المسار.',
    zone: (nth, all) => `المنطقة ${number(nth)} من ${number(all)}`,
    unpinned:
      'لا ضامن لحجم المناطق إلا الخادم. ربما اختلق معظم تقاطعاتها، فتكشف المنطقة أكثر بكثير. يمنع ذلك الأمر `pn-client ui --pin`.',
    agree: 'الإفصاح عن هذه المناطق',
    onlyZones: (zones) =>
      `${counted(zones, { one: 'منطقة واحدة', two: 'منطقتان', few: '# مناطق', other: '# منطقة' })}، دون الأماكن أو المسار`,
    canSee: 'مناطقك، دون الأماكن أو المسار',
    named: (zones) => `عرف مناطق أماكنك: ${zones}.`,
  },
});
