import { counted } from './format.js';
import { translated } from './language.js';

/** The words about the trips that run beside a drive. */
export const REFRESH = translated({
  en: {
    title: 'Refresh the route as I drive',
    subtitle: 'Keeps asking the server, on a fixed clock',
    byTrips: (period: string, trips: number, size: string) =>
      `It starts from your position, and asks for a fresh route every ${period}: ${counted(trips, { one: '# trip', other: '# trips' })}, and about ${size}. The server cannot tell whether you left the route.`,
    byResets: (period: string) =>
      `It starts from your position, and checks every ${period} whether you have left the route. The server cannot tell whether you did.`,
    fixedTime: (span: string) =>
      `It runs for a fixed time, ${span}, however soon you arrive. If you stop early or close the page, the server sees when, and can guess how long you drove.`,
    drawing:
      'In Firefox and Safari, drawing the map can delay a refresh, and that may hint at where you are.',
    start: 'Start with refreshes',
    stop: 'Stop early',
    settingUp: 'Setting up the refreshes.',
    runsFor: (span: string) => `Refreshes run for another ${span}, even if you arrive.`,
    warning: 'Stopping them or closing the page early shows the server when.',
    missed: 'A refresh failed. Your route is kept, and the next comes on time.',
    failed: (reason: string) => `The refreshes have stopped: ${reason}. Your route is kept.`,
    over: 'The refreshes are over. The server hears no more of this drive.',
  },
  de: {
    title: 'Route unterwegs aktualisieren',
    subtitle: 'Fragt den Server in festem Takt',
    byTrips: (period, trips, size) =>
      `Beginnt an Ihrem Standort und fragt alle ${period} nach einer neuen Route: ${counted(trips, { one: '# Abfrage', other: '# Abfragen' })}, etwa ${size}. Der Server erkennt nicht, ob Sie die Route verlassen haben.`,
    byResets: (period) =>
      `Beginnt an Ihrem Standort und prüft alle ${period}, ob Sie die Route verlassen haben. Der Server erkennt das nicht.`,
    fixedTime: (span) =>
      `Läuft eine feste Zeit, ${span}, auch wenn Sie früher ankommen. Wenn Sie vorher abbrechen oder die Seite schließen, sieht der Server den Zeitpunkt und kann Ihre Fahrzeit schätzen.`,
    drawing:
      'In Firefox und Safari kann das Zeichnen der Karte eine Aktualisierung verzögern, und das kann verraten, wo Sie sind.',
    start: 'Mit Aktualisierung losfahren',
    stop: 'Abbrechen',
    settingUp: 'Die Aktualisierung wird vorbereitet.',
    runsFor: (span) => `Die Aktualisierung läuft noch ${span}, auch nach der Ankunft.`,
    warning: 'Wenn Sie abbrechen oder die Seite vorher schließen, sieht der Server den Zeitpunkt.',
    missed: 'Eine Aktualisierung schlug fehl. Ihre Route bleibt, und die nächste kommt pünktlich.',
    failed: (reason) => `Die Aktualisierung wurde beendet: ${reason}. Ihre Route bleibt erhalten.`,
    over: 'Die Aktualisierung ist vorbei. Der Server erfährt nichts mehr von dieser Fahrt.',
  },
  fr: {
    title: 'Actualiser l’itinéraire en route',
    subtitle: 'Interroge le serveur à intervalles fixes',
    byTrips: (period, trips, size) =>
      `Part de votre position et demande un nouvel itinéraire toutes les ${period} : ${counted(trips, { one: '# requête', other: '# requêtes' })}, environ ${size}. Le serveur ne peut pas savoir si vous avez quitté l’itinéraire.`,
    byResets: (period) =>
      `Part de votre position et vérifie toutes les ${period} si vous avez quitté l’itinéraire. Le serveur ne peut pas le savoir.`,
    fixedTime: (span) =>
      `La durée est fixe, ${span}, même si vous arrivez avant. Si vous arrêtez plus tôt ou fermez la page, le serveur voit quand, et peut deviner la durée du trajet.`,
    drawing:
      'Dans Firefox et Safari, le dessin de la carte peut retarder une actualisation, ce qui peut indiquer où vous êtes.',
    start: 'Démarrer avec actualisation',
    stop: 'Arrêter',
    settingUp: 'Préparation de l’actualisation.',
    runsFor: (span) => `L’actualisation dure encore ${span}, même si vous arrivez.`,
    warning: 'Si vous l’arrêtez ou fermez la page avant, le serveur voit quand.',
    missed: 'Une actualisation a échoué. Votre itinéraire est conservé, et la suivante viendra à l’heure.',
    failed: (reason) => `L’actualisation s’est arrêtée : ${reason}. Votre itinéraire est conservé.`,
    over: 'L’actualisation est terminée. Le serveur n’apprend plus rien de ce trajet.',
  },
  es: {
    title: 'Actualizar la ruta mientras conduzco',
    subtitle: 'Consulta al servidor a intervalos fijos',
    byTrips: (period, trips, size) =>
      `Parte de tu ubicación y pide una ruta nueva cada ${period}: ${counted(trips, { one: '# consulta', other: '# consultas' })}, unos ${size}. El servidor no puede saber si te saliste de la ruta.`,
    byResets: (period) =>
      `Parte de tu ubicación y comprueba cada ${period} si te has salido de la ruta. El servidor no puede saberlo.`,
    fixedTime: (span) =>
      `Dura un tiempo fijo, ${span}, aunque llegues antes. Si paras antes o cierras la página, el servidor ve cuándo y puede deducir cuánto condujiste.`,
    drawing:
      'En Firefox y Safari, dibujar el mapa puede retrasar una actualización, y eso puede dar pistas de tu ubicación.',
    start: 'Iniciar con actualizaciones',
    stop: 'Detener',
    settingUp: 'Preparando las actualizaciones.',
    runsFor: (span) => `Las actualizaciones siguen ${span} más, aunque llegues.`,
    warning: 'Si las detienes o cierras la página antes, el servidor ve cuándo.',
    missed: 'Falló una actualización. Tu ruta se conserva y la siguiente llegará a su hora.',
    failed: (reason) => `Las actualizaciones se detuvieron: ${reason}. Tu ruta se conserva.`,
    over: 'Las actualizaciones terminaron. El servidor ya no sabe nada más de este viaje.',
  },
  pt: {
    title: 'Atualizar a rota durante a viagem',
    subtitle: 'Consulta o servidor em intervalos fixos',
    byTrips: (period, trips, size) =>
      `Parte da sua localização e pede uma nova rota a cada ${period}: ${counted(trips, { one: '# consulta', other: '# consultas' })}, cerca de ${size}. O servidor não consegue saber se você saiu da rota.`,
    byResets: (period) =>
      `Parte da sua localização e verifica a cada ${period} se você saiu da rota. O servidor não consegue saber isso.`,
    fixedTime: (span) =>
      `Dura um tempo fixo, ${span}, mesmo que você chegue antes. Se parar antes ou fechar a página, o servidor vê quando e pode deduzir a duração da viagem.`,
    drawing:
      'No Firefox e no Safari, desenhar o mapa pode atrasar uma atualização, e isso pode dar pistas de onde você está.',
    start: 'Iniciar com atualizações',
    stop: 'Interromper',
    settingUp: 'Preparando as atualizações.',
    runsFor: (span) => `As atualizações continuam por mais ${span}, mesmo que você chegue.`,
    warning: 'Se as interromper ou fechar a página antes, o servidor vê quando.',
    missed: 'Uma atualização falhou. A sua rota é mantida, e a próxima virá na hora certa.',
    failed: (reason) => `As atualizações pararam: ${reason}. A sua rota é mantida.`,
    over: 'As atualizações terminaram. O servidor nada mais sabe desta viagem.',
  },
  ar: {
    title: 'تحديث المسار أثناء القيادة',
    subtitle: 'يستعلم من الخادم على فترات ثابتة',
    byTrips: (period, trips, size) =>
      `يبدأ من موقعك ويطلب مسارًا جديدًا كل ${period}: ${counted(trips, { one: 'استعلام واحد', two: 'استعلامان', few: '# استعلامات', many: '# استعلامًا', other: '# استعلام' })}، ونحو ${size}. لا يستطيع الخادم معرفة ما إذا خرجت عن المسار.`,
    byResets: (period) =>
      `يبدأ من موقعك ويتحقق كل ${period} مما إذا خرجت عن المسار. لا يستطيع الخادم معرفة ذلك.`,
    fixedTime: (span) =>
      `يستمر مدة ثابتة، ${span}، وإن وصلت قبلها. إذا أوقفته مبكرًا أو أغلقت الصفحة عرف الخادم متى، وأمكنه تخمين مدة قيادتك.`,
    drawing: 'في Firefox وSafari قد يؤخّر رسم الخريطة أحد التحديثات، وقد يدل ذلك على مكانك.',
    start: 'ابدأ مع التحديثات',
    stop: 'إيقاف مبكر',
    settingUp: 'جارٍ تحضير التحديثات.',
    runsFor: (span) => `تستمر التحديثات مدة ${span} حتى لو وصلت.`,
    warning: 'إيقافها أو إغلاق الصفحة مبكرًا يكشف للخادم وقت ذلك.',
    missed: 'فشل أحد التحديثات. مسارك محفوظ، وسيأتي التالي في موعده.',
    failed: (reason) => `توقفت التحديثات: ${reason}. مسارك محفوظ.`,
    over: 'انتهت التحديثات. لن يعلم الخادم المزيد عن هذه الرحلة.',
  },
});
