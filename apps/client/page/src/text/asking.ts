import { counted, number } from './format.js';
import { translated } from './language.js';

/** The words before a trip and during it. */
export const ASKING = translated({
  en: {
    downloading: 'Downloading the whole map, so that searching stays on this device…',
    where: { from: 'Where from?', to: 'Where to?', stop: 'Where will you stop?' },
    ready: 'Ready when you are',
    welcome:
      'Type an address or a name, or pick a place on the map. The server finds the fastest route without learning where you start or go.',
    ask: 'Get directions',
    asking: 'Asking privately…',
    settingUp: 'Setting up',
    rounds: 'Rounds',
    round: (done: number, all: number) => `Round ${number(done)} of ${number(all)}`,
    alike:
      'Every trip takes the same number of rounds, however short the route. Yours appears after the last.',
    overtaken: 'Your change is next. This trip runs to its end first, so that it looks like any other.',
    found: (distance: string, steps: number) =>
      `Route found: ${distance}, ${counted(steps, { one: '# step', other: '# steps' })}.`,
    enlarge: 'Enlarge the details',
    translation: '',
  },
  de: {
    downloading: 'Die ganze Karte wird geladen, damit die Suche auf diesem Gerät bleibt…',
    where: { from: 'Von wo?', to: 'Wohin?', stop: 'Wo möchten Sie halten?' },
    ready: 'Es kann losgehen',
    welcome:
      'Geben Sie eine Adresse oder einen Namen ein, oder wählen Sie einen Ort auf der Karte. Der Server findet die schnellste Route, ohne Start oder Ziel zu erfahren.',
    ask: 'Route berechnen',
    asking: 'Private Abfrage läuft…',
    settingUp: 'Vorbereitung',
    rounds: 'Runden',
    round: (done, all) => `Runde ${number(done)} von ${number(all)}`,
    alike:
      'Jede Abfrage hat gleich viele Runden, egal wie kurz die Route ist. Ihre erscheint nach der letzten.',
    overtaken: 'Ihre Änderung folgt. Diese Abfrage läuft erst zu Ende, damit sie wie jede andere aussieht.',
    found: (distance, steps) =>
      `Route gefunden: ${distance}, ${counted(steps, { one: '# Schritt', other: '# Schritte' })}.`,
    enlarge: 'Details vergrößern',
    translation: 'Von einem Sprachmodell aus dem Englischen übersetzt.',
  },
  fr: {
    downloading: 'Téléchargement de toute la carte, pour que la recherche reste sur cet appareil…',
    where: { from: 'D’où partez-vous ?', to: 'Où allez-vous ?', stop: 'Où faites-vous étape ?' },
    ready: 'Tout est prêt',
    welcome:
      'Saisissez une adresse ou un nom, ou choisissez un lieu sur la carte. Le serveur trouve l’itinéraire le plus rapide sans connaître votre départ ni votre destination.',
    ask: 'Calculer l’itinéraire',
    asking: 'Requête privée en cours…',
    settingUp: 'Préparation',
    rounds: 'Tours',
    round: (done, all) => `Tour ${number(done)} sur ${number(all)}`,
    alike:
      'Chaque requête compte autant de tours, même pour un court trajet. Le vôtre s’affiche après le dernier.',
    overtaken:
      'Votre modification suit. Cette requête va d’abord à son terme, pour ressembler à toute autre.',
    found: (distance, steps) =>
      `Itinéraire trouvé : ${distance}, ${counted(steps, { one: '# instruction', other: '# instructions' })}.`,
    enlarge: 'Agrandir les détails',
    translation: 'Traduit de l’anglais par un modèle de langue.',
  },
  es: {
    downloading: 'Descargando todo el mapa, para que la búsqueda no salga de este dispositivo…',
    where: { from: '¿Desde dónde?', to: '¿Adónde vas?', stop: '¿Dónde quieres parar?' },
    ready: 'Todo listo',
    welcome:
      'Escribe una dirección o un nombre, o elige un lugar en el mapa. El servidor encuentra la ruta más rápida sin saber de dónde sales ni adónde vas.',
    ask: 'Calcular la ruta',
    asking: 'Consultando en privado…',
    settingUp: 'Preparando',
    rounds: 'Rondas',
    round: (done, all) => `Ronda ${number(done)} de ${number(all)}`,
    alike:
      'Toda consulta tiene las mismas rondas, por corta que sea la ruta. La tuya aparece tras la última.',
    overtaken: 'Tu cambio va después. Esta consulta termina primero, para parecerse a cualquier otra.',
    found: (distance, steps) =>
      `Ruta encontrada: ${distance}, ${counted(steps, { one: '# paso', other: '# pasos' })}.`,
    enlarge: 'Ampliar los detalles',
    translation: 'Traducido del inglés por un modelo de lenguaje.',
  },
  pt: {
    downloading: 'Baixando o mapa inteiro, para que a pesquisa fique neste dispositivo…',
    where: { from: 'De onde?', to: 'Para onde?', stop: 'Onde quer parar?' },
    ready: 'Tudo pronto',
    welcome:
      'Digite um endereço ou um nome, ou escolha um local no mapa. O servidor encontra a rota mais rápida sem saber a origem nem o destino.',
    ask: 'Calcular a rota',
    asking: 'Consultando em privado…',
    settingUp: 'Preparando',
    rounds: 'Rodadas',
    round: (done, all) => `Rodada ${number(done)} de ${number(all)}`,
    alike:
      'Toda consulta tem o mesmo número de rodadas, por mais curta que seja a rota. A sua aparece após a última.',
    overtaken:
      'A sua alteração vem a seguir. Esta consulta termina primeiro, para ser igual a qualquer outra.',
    found: (distance, steps) =>
      `Rota encontrada: ${distance}, ${counted(steps, { one: '# passo', other: '# passos' })}.`,
    enlarge: 'Ampliar os detalhes',
    translation: 'Traduzido do inglês por um modelo de linguagem.',
  },
  ar: {
    downloading: 'جارٍ تنزيل الخريطة كاملة ليبقى البحث على هذا الجهاز…',
    where: { from: 'من أين؟', to: 'إلى أين؟', stop: 'أين ستتوقف؟' },
    ready: 'كل شيء جاهز',
    welcome:
      'اكتب عنوانًا أو اسمًا، أو اختر مكانًا على الخريطة. يجد الخادم أسرع مسار دون أن يعرف من أين تنطلق أو إلى أين تذهب.',
    ask: 'احسب المسار',
    asking: 'جارٍ الاستعلام بخصوصية…',
    settingUp: 'جارٍ التحضير',
    rounds: 'الجولات',
    round: (done, all) => `الجولة ${number(done)} من ${number(all)}`,
    alike: 'لكل استعلام العدد نفسه من الجولات مهما قصر المسار. يظهر مسارك بعد الجولة الأخيرة.',
    overtaken: 'تغييرك هو التالي. يكتمل هذا الاستعلام أولًا ليبدو كأي استعلام آخر.',
    found: (distance, steps) =>
      `وُجد المسار: ${distance}، ${counted(steps, { one: 'خطوة واحدة', two: 'خطوتان', few: '# خطوات', other: '# خطوة' })}.`,
    enlarge: 'تكبير التفاصيل',
    translation: 'ترجمه عن الإنجليزية نموذج لغوي.',
  },
});
