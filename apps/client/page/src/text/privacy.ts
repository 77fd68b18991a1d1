import { counted } from './format.js';
import { translated } from './language.js';

/** What the server learns. Words between backticks are shown as code. */
export const PRIVACY = translated({
  en: {
    canSee: 'What the server can see',
    saw: 'What the server saw',
    notEnds: 'Not your start, destination or route',
    figures: (rounds: number, sent: string, received: string) =>
      `${counted(rounds, { one: '# round', other: '# rounds' })}, ${sent} sent, ${received} received`,
    answers:
      'It answers encrypted questions, as many and as large for one route as for any other. Searching and drawing happen on this device, and the page stores only what you ask it to.',
    answered: (span: string) =>
      `It answered encrypted questions for ${span}, as many and as large as for any other route on this map. It learnt neither your start, your destination nor your route.`,
    hub: 'After a set-up of keys, a trip of `hub` has three rounds. They fetched the records of your two ends, found where their routes meet, and fetched the streets in between.',
    trust:
      'A page served by the server is only as honest as that server. To rely on no one, install the client and open this page from your own machine, with `pn-client ui`. A browser that talks to the server itself also sends it any cookies, and answers its pings, which `pn-client ui` does not.',
  },
  de: {
    canSee: 'Was der Server sehen kann',
    saw: 'Was der Server gesehen hat',
    notEnds: 'Weder Start noch Ziel noch Route',
    figures: (rounds, sent, received) =>
      `${counted(rounds, { one: '# Runde', other: '# Runden' })}, ${sent} gesendet, ${received} empfangen`,
    answers:
      'Er beantwortet verschlüsselte Fragen, für jede Route gleich viele und gleich große. Gesucht und gezeichnet wird auf diesem Gerät, und die Seite speichert nur, was Sie verlangen.',
    answered: (span) =>
      `Er hat ${span} lang verschlüsselte Fragen beantwortet, so viele und so große wie für jede andere Route auf dieser Karte. Er hat weder Start noch Ziel noch Route erfahren.`,
    hub: 'Nach dem Einrichten der Schlüssel hat eine Abfrage mit `hub` drei Runden. Sie holten die Einträge für Start und Ziel, fanden den Treffpunkt ihrer Routen und holten die Straßen dazwischen.',
    trust:
      'Eine Seite vom Server ist nur so ehrlich wie dieser Server. Um niemandem vertrauen zu müssen, installieren Sie den Client und öffnen Sie die Seite mit `pn-client ui` vom eigenen Rechner. Ein Browser, der direkt mit dem Server spricht, sendet ihm auch Cookies und beantwortet seine Pings; `pn-client ui` tut das nicht.',
  },
  fr: {
    canSee: 'Ce que le serveur peut voir',
    saw: 'Ce que le serveur a vu',
    notEnds: 'Ni le départ, ni la destination, ni l’itinéraire',
    figures: (rounds, sent, received) =>
      `${counted(rounds, { one: '# tour', other: '# tours' })}, ${sent} envoyés, ${received} reçus`,
    answers:
      'Il répond à des questions chiffrées, de même nombre et de même taille pour tout itinéraire. La recherche et le dessin se font sur cet appareil, et la page ne conserve que ce que vous demandez.',
    answered: (span) =>
      `Il a répondu pendant ${span} à des questions chiffrées, de même nombre et de même taille que pour tout autre itinéraire sur cette carte. Il n’a appris ni votre départ, ni votre destination, ni votre itinéraire.`,
    hub: 'Après l’établissement des clés, une requête `hub` compte trois tours. Ils ont lu les fiches du départ et de la destination, trouvé où leurs routes se rejoignent, puis lu les rues entre les deux.',
    trust:
      'Une page fournie par le serveur n’est pas plus honnête que lui. Pour ne dépendre de personne, installez le client et ouvrez cette page depuis votre machine avec `pn-client ui`. Un navigateur qui parle directement au serveur lui envoie aussi ses cookies et répond à ses pings, ce que `pn-client ui` ne fait pas.',
  },
  es: {
    canSee: 'Lo que puede ver el servidor',
    saw: 'Lo que vio el servidor',
    notEnds: 'Ni tu origen, ni tu destino, ni tu ruta',
    figures: (rounds, sent, received) =>
      `${counted(rounds, { one: '# ronda', other: '# rondas' })}, ${sent} enviados, ${received} recibidos`,
    answers:
      'Responde a preguntas cifradas, iguales en número y tamaño para cualquier ruta. La búsqueda y el dibujo se hacen en este dispositivo, y la página solo guarda lo que le pidas.',
    answered: (span) =>
      `Respondió durante ${span} a preguntas cifradas, iguales en número y tamaño a las de cualquier otra ruta de este mapa. No supo tu origen, tu destino ni tu ruta.`,
    hub: 'Tras preparar las claves, una consulta de `hub` tiene tres rondas. Obtuvieron los registros del origen y del destino, hallaron dónde se unen sus rutas y obtuvieron las calles intermedias.',
    trust:
      'Una página que viene del servidor solo es tan honrada como él. Para no depender de nadie, instala el cliente y abre esta página desde tu equipo con `pn-client ui`. Un navegador que habla directamente con el servidor también le envía sus cookies y responde a sus pings, cosa que `pn-client ui` no hace.',
  },
  pt: {
    canSee: 'O que o servidor pode ver',
    saw: 'O que o servidor viu',
    notEnds: 'Nem a origem, nem o destino, nem a rota',
    figures: (rounds, sent, received) =>
      `${counted(rounds, { one: '# rodada', other: '# rodadas' })}, ${sent} enviados, ${received} recebidos`,
    answers:
      'Ele responde a perguntas cifradas, iguais em número e tamanho para qualquer rota. A pesquisa e o desenho são feitos neste dispositivo, e a página só guarda o que você pedir.',
    answered: (span) =>
      `Ele respondeu durante ${span} a perguntas cifradas, iguais em número e tamanho às de qualquer outra rota neste mapa. Não soube a sua origem, o seu destino nem a sua rota.`,
    hub: 'Após preparar as chaves, uma consulta `hub` tem três rodadas. Elas obtiveram os registros da origem e do destino, acharam onde as suas rotas se encontram e obtiveram as ruas entre eles.',
    trust:
      'Uma página vinda do servidor é apenas tão honesta quanto ele. Para não depender de ninguém, instale o cliente e abra esta página no seu computador com `pn-client ui`. Um navegador que fala diretamente com o servidor também lhe envia cookies e responde aos seus pings, o que `pn-client ui` não faz.',
  },
  ar: {
    canSee: 'ما يستطيع الخادم رؤيته',
    saw: 'ما رآه الخادم',
    notEnds: 'لا نقطة انطلاقك ولا وجهتك ولا مسارك',
    figures: (rounds, sent, received) =>
      `${counted(rounds, { one: 'جولة واحدة', two: 'جولتان', few: '# جولات', other: '# جولة' })}، أُرسل ${sent}، واستُقبل ${received}`,
    answers:
      'يجيب عن أسئلة مشفّرة، عددها وحجمها واحد لكل المسارات. يجري البحث والرسم على هذا الجهاز، ولا تحفظ الصفحة إلا ما تطلب حفظه.',
    answered: (span) =>
      `أجاب مدة ${span} عن أسئلة مشفّرة، عددها وحجمها كما لأي مسار آخر على هذه الخريطة. لم يعرف نقطة انطلاقك ولا وجهتك ولا مسارك.`,
    hub: 'بعد إعداد المفاتيح يتكون استعلام `hub` من ثلاث جولات: جلبت سجلّي الانطلاق والوجهة، ووجدت ملتقى مساريهما، ثم جلبت الشوارع التي بينهما.',
    trust:
      'الصفحة التي يقدّمها الخادم أمينة بقدر أمانته فقط. لكي لا تعتمد على أحد، ثبّت العميل وافتح هذه الصفحة من جهازك بالأمر `pn-client ui`. المتصفح الذي يخاطب الخادم مباشرة يرسل إليه أيضًا ملفات تعريف الارتباط ويرد على نبضاته، وهذا ما لا يفعله `pn-client ui`.',
  },
});
