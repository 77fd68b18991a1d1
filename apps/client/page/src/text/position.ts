import { translated } from './language.js';

/** The words about the device's position. */
export const POSITION = translated({
  en: {
    own: 'Your position',
    waiting: 'Finding your position…',
    insecure: 'Browsers give your position only to pages on HTTPS.',
    denied: 'This page may not see your position. Allow it in the browser’s site settings.',
    lost: 'Your device cannot tell where it is. Check its location service.',
    outside: 'You are outside this map. Start once you are on its streets.',
  },
  de: {
    own: 'Ihr Standort',
    waiting: 'Standort wird gesucht…',
    insecure: 'Browser geben Ihren Standort nur an Seiten mit HTTPS weiter.',
    denied: 'Diese Seite darf Ihren Standort nicht sehen. Erlauben Sie es in den Website-Einstellungen.',
    lost: 'Ihr Gerät kennt seinen Standort nicht. Prüfen Sie den Ortungsdienst.',
    outside: 'Sie sind außerhalb dieser Karte. Starten Sie, sobald Sie auf ihren Straßen sind.',
  },
  fr: {
    own: 'Votre position',
    waiting: 'Recherche de votre position…',
    insecure: 'Les navigateurs ne donnent votre position qu’aux pages en HTTPS.',
    denied: 'Cette page n’a pas accès à votre position. Autorisez-la dans les paramètres du site.',
    lost: 'Votre appareil ne sait pas où il est. Vérifiez son service de localisation.',
    outside: 'Vous êtes hors de cette carte. Démarrez une fois dans ses rues.',
  },
  es: {
    own: 'Tu ubicación',
    waiting: 'Buscando tu ubicación…',
    insecure: 'Los navegadores solo dan tu ubicación a páginas con HTTPS.',
    denied: 'Esta página no puede ver tu ubicación. Permítelo en los ajustes del sitio.',
    lost: 'Tu dispositivo no sabe dónde está. Revisa su servicio de ubicación.',
    outside: 'Estás fuera de este mapa. Empieza cuando estés en sus calles.',
  },
  pt: {
    own: 'A sua localização',
    waiting: 'Procurando a sua localização…',
    insecure: 'Os navegadores só dão a sua localização a páginas com HTTPS.',
    denied: 'Esta página não pode ver a sua localização. Permita o acesso nas configurações do site.',
    lost: 'O seu dispositivo não sabe onde está. Verifique o serviço de localização.',
    outside: 'Você está fora deste mapa. Comece quando estiver nas suas ruas.',
  },
  ar: {
    own: 'موقعك',
    waiting: 'جارٍ تحديد موقعك…',
    insecure: 'لا تعطي المتصفحات موقعك إلا للصفحات التي تستخدم HTTPS.',
    denied: 'لا يُسمح لهذه الصفحة بمعرفة موقعك. اسمح بذلك في إعدادات الموقع في المتصفح.',
    lost: 'لا يستطيع جهازك تحديد مكانه. تحقق من خدمة الموقع.',
    outside: 'أنت خارج هذه الخريطة. ابدأ حين تصل إلى شوارعها.',
  },
});
