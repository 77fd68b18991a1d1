import { translated } from './language.js';

const problem = (title: string, advice: string) => ({ title, advice });

/** What went wrong, and what to do about it. The library's own message is shown under it, in English. */
export const PROBLEMS = translated({
  en: {
    connection: problem(
      'No connection to the server',
      'Check your network and that the server is running, then try again.',
    ),
    token: problem(
      'A valid access token is needed',
      'Enter the one that the operator gave you above, then try again.',
    ),
    denied: problem(
      'The server refused this trip',
      'It may now want an access token. Load the map again to find out.',
    ),
    busy: problem('The server is busy', 'Wait a moment, then try again.'),
    staleMap: problem('The map has changed', 'Load the new one, then ask again. Your places are kept.'),
    noRoute: problem(
      'No route came back',
      'Move one of the places a little, or try again. The server will see that you did.',
    ),
    badInput: problem('That cannot be asked', 'Change what is named below, then try again.'),
    unsupported: problem(
      'That is not available here',
      'The reason is given below. The server’s operator may be able to help.',
    ),
    mismatch: problem(
      'This page and the server do not agree',
      'Reload the page. If it happens again, tell the operator.',
    ),
    device: problem(
      'Something went wrong on this device',
      'Close other tabs and reload, or try an up-to-date browser.',
    ),
    wait: (span: string) => `Wait ${span}, then try again.`,
    details: 'Details:',
    remedies: { retry: 'Try again', map: 'Load the map again', page: 'Reload the page' },
  },
  de: {
    connection: problem(
      'Keine Verbindung zum Server',
      'Prüfen Sie Ihr Netz und ob der Server läuft, und versuchen Sie es erneut.',
    ),
    token: problem(
      'Ein gültiger Zugangsschlüssel fehlt',
      'Geben Sie oben den Schlüssel des Betreibers ein und versuchen Sie es erneut.',
    ),
    denied: problem(
      'Der Server hat die Abfrage abgelehnt',
      'Vielleicht verlangt er jetzt einen Zugangsschlüssel. Laden Sie die Karte neu.',
    ),
    busy: problem('Der Server ist ausgelastet', 'Warten Sie kurz und versuchen Sie es erneut.'),
    staleMap: problem(
      'Die Karte hat sich geändert',
      'Laden Sie die neue und fragen Sie erneut. Ihre Orte bleiben erhalten.',
    ),
    noRoute: problem(
      'Keine Route erhalten',
      'Verschieben Sie einen Ort etwas oder versuchen Sie es erneut. Der Server sieht den neuen Versuch.',
    ),
    badInput: problem(
      'Diese Abfrage ist nicht möglich',
      'Ändern Sie, was unten genannt ist, und versuchen Sie es erneut.',
    ),
    unsupported: problem(
      'Das ist hier nicht verfügbar',
      'Der Grund steht unten. Vielleicht kann der Betreiber des Servers helfen.',
    ),
    mismatch: problem(
      'Seite und Server passen nicht zusammen',
      'Laden Sie die Seite neu. Passiert es wieder, melden Sie es dem Betreiber.',
    ),
    device: problem(
      'Auf diesem Gerät ging etwas schief',
      'Schließen Sie andere Tabs und laden Sie neu, oder nehmen Sie einen aktuellen Browser.',
    ),
    wait: (span) => `Warten Sie ${span} und versuchen Sie es erneut.`,
    details: 'Details:',
    remedies: { retry: 'Erneut versuchen', map: 'Karte neu laden', page: 'Seite neu laden' },
  },
  fr: {
    connection: problem(
      'Pas de connexion au serveur',
      'Vérifiez votre réseau et que le serveur fonctionne, puis réessayez.',
    ),
    token: problem(
      'Un jeton d’accès valide est requis',
      'Saisissez ci-dessus celui de l’opérateur, puis réessayez.',
    ),
    denied: problem(
      'Le serveur a refusé cette requête',
      'Il exige peut-être un jeton d’accès. Rechargez la carte pour le savoir.',
    ),
    busy: problem('Le serveur est occupé', 'Patientez un instant, puis réessayez.'),
    staleMap: problem('La carte a changé', 'Chargez la nouvelle, puis redemandez. Vos lieux sont conservés.'),
    noRoute: problem(
      'Aucun itinéraire reçu',
      'Déplacez un peu l’un des lieux, ou réessayez. Le serveur verra ce nouvel essai.',
    ),
    badInput: problem(
      'Cette requête est impossible',
      'Modifiez ce qui est indiqué ci-dessous, puis réessayez.',
    ),
    unsupported: problem(
      'Ce n’est pas disponible ici',
      'La raison figure ci-dessous. L’opérateur du serveur pourra peut-être vous aider.',
    ),
    mismatch: problem(
      'La page et le serveur ne s’accordent pas',
      'Rechargez la page. Si cela se répète, prévenez l’opérateur.',
    ),
    device: problem(
      'Un problème est survenu sur cet appareil',
      'Fermez d’autres onglets et rechargez, ou essayez un navigateur à jour.',
    ),
    wait: (span) => `Patientez ${span}, puis réessayez.`,
    details: 'Détails :',
    remedies: { retry: 'Réessayer', map: 'Recharger la carte', page: 'Recharger la page' },
  },
  es: {
    connection: problem(
      'Sin conexión con el servidor',
      'Comprueba tu red y que el servidor funciona, y vuelve a intentarlo.',
    ),
    token: problem(
      'Hace falta una clave de acceso válida',
      'Escribe arriba la que te dio el operador y vuelve a intentarlo.',
    ),
    denied: problem(
      'El servidor rechazó esta consulta',
      'Puede que ahora pida una clave de acceso. Recarga el mapa para saberlo.',
    ),
    busy: problem('El servidor está ocupado', 'Espera un momento y vuelve a intentarlo.'),
    staleMap: problem(
      'El mapa ha cambiado',
      'Carga el nuevo y vuelve a consultar. Tus lugares se conservan.',
    ),
    noRoute: problem(
      'No llegó ninguna ruta',
      'Mueve un poco uno de los lugares o reinténtalo. El servidor verá el nuevo intento.',
    ),
    badInput: problem('Esa consulta no es posible', 'Cambia lo que se indica abajo y vuelve a intentarlo.'),
    unsupported: problem(
      'Eso no está disponible aquí',
      'El motivo se indica abajo. Quizá el operador del servidor pueda ayudarte.',
    ),
    mismatch: problem(
      'La página y el servidor no coinciden',
      'Recarga la página. Si se repite, avisa al operador.',
    ),
    device: problem(
      'Algo falló en este dispositivo',
      'Cierra otras pestañas y recarga, o prueba un navegador actualizado.',
    ),
    wait: (span) => `Espera ${span} y vuelve a intentarlo.`,
    details: 'Detalles:',
    remedies: { retry: 'Reintentar', map: 'Recargar el mapa', page: 'Recargar la página' },
  },
  pt: {
    connection: problem(
      'Sem conexão com o servidor',
      'Verifique a sua rede e se o servidor está ativo, e tente de novo.',
    ),
    token: problem(
      'É preciso uma chave de acesso válida',
      'Digite acima a que o operador lhe deu e tente de novo.',
    ),
    denied: problem(
      'O servidor recusou esta consulta',
      'Talvez agora exija uma chave de acesso. Recarregue o mapa para saber.',
    ),
    busy: problem('O servidor está ocupado', 'Aguarde um momento e tente de novo.'),
    staleMap: problem('O mapa mudou', 'Carregue o novo e consulte de novo. Os seus locais são mantidos.'),
    noRoute: problem(
      'Nenhuma rota foi recebida',
      'Mova um pouco um dos locais ou tente de novo. O servidor verá a nova tentativa.',
    ),
    badInput: problem('Essa consulta não é possível', 'Altere o que é indicado abaixo e tente de novo.'),
    unsupported: problem(
      'Isso não está disponível aqui',
      'O motivo está indicado abaixo. Talvez o operador do servidor possa ajudar.',
    ),
    mismatch: problem(
      'A página e o servidor não são compatíveis',
      'Recarregue a página. Se acontecer de novo, avise o operador.',
    ),
    device: problem(
      'Algo falhou neste dispositivo',
      'Feche outras abas e recarregue, ou use um navegador atualizado.',
    ),
    wait: (span) => `Aguarde ${span} e tente de novo.`,
    details: 'Detalhes:',
    remedies: { retry: 'Tentar de novo', map: 'Recarregar o mapa', page: 'Recarregar a página' },
  },
  ar: {
    connection: problem('لا اتصال بالخادم', 'تحقق من شبكتك ومن أن الخادم يعمل، ثم أعد المحاولة.'),
    token: problem('يلزم رمز دخول صالح', 'أدخل أعلاه الرمز الذي أعطاك إياه المشغّل، ثم أعد المحاولة.'),
    denied: problem('رفض الخادم هذا الاستعلام', 'ربما صار يطلب رمز دخول. أعد تحميل الخريطة لتعرف.'),
    busy: problem('الخادم مشغول', 'انتظر قليلًا ثم أعد المحاولة.'),
    staleMap: problem('تغيّرت الخريطة', 'حمّل الخريطة الجديدة ثم استعلم من جديد. أماكنك محفوظة.'),
    noRoute: problem('لم يصل أي مسار', 'حرّك أحد الأماكن قليلًا أو أعد المحاولة. سيرى الخادم أنك فعلت ذلك.'),
    badInput: problem('هذا الاستعلام غير ممكن', 'غيّر ما هو مذكور أدناه ثم أعد المحاولة.'),
    unsupported: problem('هذا غير متاح هنا', 'السبب مذكور أدناه. قد يستطيع مشغّل الخادم مساعدتك.'),
    mismatch: problem('الصفحة والخادم غير متوافقين', 'أعد تحميل الصفحة. إذا تكرر ذلك فأبلغ المشغّل.'),
    device: problem(
      'حدث خطأ على هذا الجهاز',
      'أغلق علامات التبويب الأخرى وأعد التحميل، أو جرّب متصفحًا حديثًا.',
    ),
    wait: (span) => `انتظر ${span} ثم أعد المحاولة.`,
    details: 'التفاصيل:',
    remedies: { retry: 'أعد المحاولة', map: 'أعد تحميل الخريطة', page: 'أعد تحميل الصفحة' },
  },
});
