import { translated } from './language.js';

/** The words on and around the map. */
export const MAP = translated({
  en: {
    region: 'Street map',
    canvas: 'Map. Arrow keys move it, and Enter picks the place at its centre.',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    contributors: (link: string) => `© ${link} contributors`,
    loading: 'Loading the map…',
    missing: 'The map’s code did not load. Reload the page to see it. Search and directions work without it.',
    noWebGl:
      'This browser cannot draw the map, because WebGL is off. Turn on graphics acceleration in its settings, or try another. Search and directions work without it.',
  },
  de: {
    region: 'Straßenkarte',
    canvas: 'Karte. Die Pfeiltasten verschieben sie, die Eingabetaste wählt den Ort in ihrer Mitte.',
    zoomIn: 'Vergrößern',
    zoomOut: 'Verkleinern',
    contributors: (link) => `© ${link}-Mitwirkende`,
    loading: 'Karte wird geladen…',
    missing:
      'Der Code der Karte wurde nicht geladen. Laden Sie die Seite neu. Suche und Routen funktionieren auch ohne Karte.',
    noWebGl:
      'Dieser Browser kann die Karte nicht zeichnen, weil WebGL aus ist. Schalten Sie die Grafikbeschleunigung ein oder nehmen Sie einen anderen. Suche und Routen funktionieren auch ohne Karte.',
  },
  fr: {
    region: 'Plan des rues',
    canvas: 'Carte. Les flèches la déplacent, et Entrée choisit le lieu en son centre.',
    zoomIn: 'Zoom avant',
    zoomOut: 'Zoom arrière',
    contributors: (link) => `© les contributeurs d’${link}`,
    loading: 'Chargement de la carte…',
    missing:
      'Le code de la carte n’a pas été chargé. Rechargez la page. La recherche et les itinéraires fonctionnent sans elle.',
    noWebGl:
      'Ce navigateur ne peut pas dessiner la carte, car WebGL est désactivé. Activez l’accélération graphique ou essayez-en un autre. La recherche et les itinéraires fonctionnent sans elle.',
  },
  es: {
    region: 'Mapa de calles',
    canvas: 'Mapa. Las flechas lo mueven, e Intro elige el lugar del centro.',
    zoomIn: 'Acercar',
    zoomOut: 'Alejar',
    contributors: (link) => `© colaboradores de ${link}`,
    loading: 'Cargando el mapa…',
    missing: 'El código del mapa no se cargó. Recarga la página. La búsqueda y las rutas funcionan sin él.',
    noWebGl:
      'Este navegador no puede dibujar el mapa porque WebGL está desactivado. Activa la aceleración gráfica o prueba con otro. La búsqueda y las rutas funcionan sin él.',
  },
  pt: {
    region: 'Mapa de ruas',
    canvas: 'Mapa. As setas movem o mapa, e Enter escolhe o local no centro.',
    zoomIn: 'Aproximar',
    zoomOut: 'Afastar',
    contributors: (link) => `© colaboradores do ${link}`,
    loading: 'Carregando o mapa…',
    missing:
      'O código do mapa não foi carregado. Recarregue a página. A pesquisa e as rotas funcionam sem ele.',
    noWebGl:
      'Este navegador não consegue desenhar o mapa porque o WebGL está desativado. Ative a aceleração gráfica ou tente outro. A pesquisa e as rotas funcionam sem ele.',
  },
  ar: {
    region: 'خريطة الشوارع',
    canvas: 'الخريطة. تحرّكها مفاتيح الأسهم، ويختار مفتاح الإدخال المكان الذي في وسطها.',
    zoomIn: 'تكبير',
    zoomOut: 'تصغير',
    contributors: (link) => `© مساهمو ${link}`,
    loading: 'جارٍ تحميل الخريطة…',
    missing: 'لم تُحمَّل شيفرة الخريطة. أعد تحميل الصفحة لرؤيتها. يعمل البحث والاتجاهات من دونها.',
    noWebGl:
      'لا يستطيع هذا المتصفح رسم الخريطة لأن WebGL معطّل. فعّل تسريع الرسوم في إعداداته أو جرّب متصفحًا آخر. يعمل البحث والاتجاهات من دونها.',
  },
});
