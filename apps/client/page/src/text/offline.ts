import { translated } from './language.js';

/** Keeping a map, and using it without the server. */
export const OFFLINE = translated({
  en: {
    title: 'Use without a signal',
    kept: 'This map is kept on this device',
    notKept: 'This map is not kept',
    explanation:
      'This page and the public map stay in this browser, with no place or route. Whoever uses the device can see which map it is. Your browser’s menu can also install the page as an app.',
    keep: (size: string) => `Keep this map (${size})`,
    forget: 'Forget this map',
    failed: 'That did not work. Check the connection and the free space, and reload the page.',
    offline: 'No connection to the server',
    works: 'This is the map that you kept. Search works, and routes go by the speed limits.',
    offer: 'Find a route without traffic',
    finding: 'Finding a route on this device…',
    publicRoute: 'Route without traffic',
    noTraffic: 'This device found it from the speed limits. It knows of no jam or closure.',
    retry: 'Try the server again',
  },
  de: {
    title: 'Ohne Empfang nutzen',
    kept: 'Diese Karte ist auf diesem Gerät gespeichert',
    notKept: 'Diese Karte ist nicht gespeichert',
    explanation:
      'Diese Seite und die öffentliche Karte bleiben in diesem Browser, ohne Orte oder Routen. Wer das Gerät benutzt, sieht, welche Karte es ist. Über das Browsermenü lässt sich die Seite auch als App installieren.',
    keep: (size) => `Karte speichern (${size})`,
    forget: 'Karte löschen',
    failed: 'Das hat nicht geklappt. Prüfen Sie Verbindung und Speicherplatz, und laden Sie die Seite neu.',
    offline: 'Keine Verbindung zum Server',
    works:
      'Dies ist Ihre gespeicherte Karte. Die Suche funktioniert, und Routen richten sich nach den Tempolimits.',
    offer: 'Route ohne Verkehrslage suchen',
    finding: 'Route wird auf diesem Gerät gesucht…',
    publicRoute: 'Route ohne Verkehrslage',
    noTraffic: 'Dieses Gerät hat sie aus den Tempolimits berechnet. Staus und Sperrungen kennt es nicht.',
    retry: 'Server erneut versuchen',
  },
  fr: {
    title: 'Utiliser sans réseau',
    kept: 'Cette carte est conservée sur cet appareil',
    notKept: 'Cette carte n’est pas conservée',
    explanation:
      'Cette page et la carte publique restent dans ce navigateur, sans lieu ni itinéraire. Quiconque utilise l’appareil peut voir de quelle carte il s’agit. Le menu du navigateur permet aussi d’installer la page comme application.',
    keep: (size) => `Conserver cette carte (${size})`,
    forget: 'Oublier cette carte',
    failed: 'Cela n’a pas fonctionné. Vérifiez la connexion et l’espace libre, puis rechargez la page.',
    offline: 'Pas de connexion au serveur',
    works:
      'Voici la carte conservée. La recherche fonctionne, et les itinéraires suivent les limites de vitesse.',
    offer: 'Chercher un itinéraire sans le trafic',
    finding: 'Recherche d’un itinéraire sur cet appareil…',
    publicRoute: 'Itinéraire sans le trafic',
    noTraffic:
      'Cet appareil l’a calculé d’après les limites de vitesse. Il ignore les bouchons et les fermetures.',
    retry: 'Réessayer le serveur',
  },
  es: {
    title: 'Usar sin conexión',
    kept: 'Este mapa está guardado en este dispositivo',
    notKept: 'Este mapa no está guardado',
    explanation:
      'Esta página y el mapa público se quedan en este navegador, sin lugares ni rutas. Quien use el dispositivo puede ver qué mapa es. El menú del navegador también permite instalar la página como aplicación.',
    keep: (size) => `Guardar este mapa (${size})`,
    forget: 'Olvidar este mapa',
    failed: 'No ha funcionado. Comprueba la conexión y el espacio libre, y recarga la página.',
    offline: 'Sin conexión con el servidor',
    works:
      'Este es el mapa que guardaste. La búsqueda funciona, y las rutas siguen los límites de velocidad.',
    offer: 'Buscar una ruta sin datos de tráfico',
    finding: 'Buscando una ruta en este dispositivo…',
    publicRoute: 'Ruta sin datos de tráfico',
    noTraffic: 'Este dispositivo la calculó con los límites de velocidad. No conoce atascos ni cortes.',
    retry: 'Volver a probar el servidor',
  },
  pt: {
    title: 'Usar sem sinal',
    kept: 'Este mapa está guardado neste dispositivo',
    notKept: 'Este mapa não está guardado',
    explanation:
      'Esta página e o mapa público ficam neste navegador, sem locais nem rotas. Quem usar o dispositivo pode ver qual é o mapa. O menu do navegador também permite instalar a página como aplicativo.',
    keep: (size) => `Guardar este mapa (${size})`,
    forget: 'Esquecer este mapa',
    failed: 'Não funcionou. Verifique a conexão e o espaço livre, e recarregue a página.',
    offline: 'Sem conexão com o servidor',
    works: 'Este é o mapa que você guardou. A pesquisa funciona, e as rotas seguem os limites de velocidade.',
    offer: 'Buscar uma rota sem dados de trânsito',
    finding: 'Buscando uma rota neste dispositivo…',
    publicRoute: 'Rota sem dados de trânsito',
    noTraffic:
      'Este dispositivo a calculou pelos limites de velocidade. Ele não conhece congestionamentos nem bloqueios.',
    retry: 'Tentar o servidor de novo',
  },
  ar: {
    title: 'الاستخدام دون اتصال',
    kept: 'هذه الخريطة محفوظة على هذا الجهاز',
    notKept: 'هذه الخريطة غير محفوظة',
    explanation:
      'تبقى هذه الصفحة والخريطة العامة في هذا المتصفح، دون أي مكان أو مسار. يستطيع من يستخدم الجهاز معرفة أي خريطة هي. ويمكن أيضًا تثبيت الصفحة كتطبيق من قائمة المتصفح.',
    keep: (size) => `حفظ هذه الخريطة (${size})`,
    forget: 'حذف هذه الخريطة',
    failed: 'لم ينجح ذلك. تحقق من الاتصال والمساحة الفارغة، ثم أعد تحميل الصفحة.',
    offline: 'لا اتصال بالخادم',
    works: 'هذه هي الخريطة التي حفظتها. يعمل البحث، وتُحسب المسارات وفق حدود السرعة.',
    offer: 'البحث عن مسار دون بيانات المرور',
    finding: 'جارٍ البحث عن مسار على هذا الجهاز…',
    publicRoute: 'مسار دون بيانات المرور',
    noTraffic: 'حسبه هذا الجهاز من حدود السرعة، وهو لا يعلم بأي ازدحام أو إغلاق.',
    retry: 'إعادة محاولة الاتصال بالخادم',
  },
});
