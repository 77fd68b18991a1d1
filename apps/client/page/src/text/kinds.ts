import type { Place } from '@pn/places';
import { translated } from './language.js';

type Names = readonly [de: string, fr: string, es: string, pt: string, ar: string];

/** The common categories of places, by their English names. */
const NAMES = new Map<string, Names>(
  Object.entries({
    street: ['Straße', 'Rue', 'Calle', 'Rua', 'شارع'],
    crossing: ['Kreuzung', 'Carrefour', 'Cruce', 'Cruzamento', 'تقاطع'],
    coordinates: ['Koordinaten', 'Coordonnées', 'Coordenadas', 'Coordenadas', 'إحداثيات'],
    address: ['Adresse', 'Adresse', 'Dirección', 'Endereço', 'عنوان'],
    place: ['Ort', 'Lieu', 'Lugar', 'Local', 'مكان'],
    area: ['Gebiet', 'Secteur', 'Zona', 'Área', 'منطقة'],
    city: ['Großstadt', 'Ville', 'Ciudad', 'Cidade', 'مدينة'],
    town: ['Stadt', 'Ville', 'Localidad', 'Vila', 'بلدة'],
    municipality: ['Gemeinde', 'Commune', 'Municipio', 'Município', 'بلدية'],
    village: ['Dorf', 'Village', 'Pueblo', 'Aldeia', 'قرية'],
    district: ['Bezirk', 'District', 'Distrito', 'Distrito', 'ناحية'],
    suburb: ['Stadtteil', 'Quartier', 'Barrio', 'Bairro', 'ضاحية'],
    neighbourhood: ['Viertel', 'Quartier', 'Barrio', 'Bairro', 'حي'],
    square: ['Platz', 'Place', 'Plaza', 'Praça', 'ساحة'],
    'pedestrian street': ['Fußgängerzone', 'Rue piétonne', 'Calle peatonal', 'Rua de pedestres', 'شارع مشاة'],
    footpath: ['Fußweg', 'Chemin piéton', 'Sendero', 'Caminho', 'ممر مشاة'],
    'service road': ['Zufahrt', 'Voie de service', 'Vía de servicio', 'Via de serviço', 'طريق خدمة'],
    bridge: ['Brücke', 'Pont', 'Puente', 'Ponte', 'جسر'],
    building: ['Gebäude', 'Bâtiment', 'Edificio', 'Edifício', 'مبنى'],
    airport: ['Flughafen', 'Aéroport', 'Aeropuerto', 'Aeroporto', 'مطار'],
    station: ['Bahnhof', 'Gare', 'Estación', 'Estação', 'محطة قطار'],
    'metro station': ['U-Bahnhof', 'Station de métro', 'Estación de metro', 'Estação de metrô', 'محطة مترو'],
    'bus station': ['Busbahnhof', 'Gare routière', 'Estación de autobuses', 'Rodoviária', 'محطة حافلات'],
    'bus stop': ['Bushaltestelle', 'Arrêt de bus', 'Parada de autobús', 'Ponto de ônibus', 'موقف حافلات'],
    'tram stop': ['Tramhaltestelle', 'Arrêt de tram', 'Parada de tranvía', 'Parada de bonde', 'موقف ترام'],
    'ferry terminal': [
      'Fähranleger',
      'Gare maritime',
      'Terminal de ferri',
      'Terminal de balsas',
      'محطة عبّارات',
    ],
    parking: ['Parkplatz', 'Parking', 'Aparcamiento', 'Estacionamento', 'موقف سيارات'],
    fuel: ['Tankstelle', 'Station-service', 'Gasolinera', 'Posto de combustível', 'محطة وقود'],
    'charging station': [
      'Ladestation',
      'Borne de recharge',
      'Punto de recarga',
      'Posto de recarga',
      'محطة شحن',
    ],
    'car repair': ['Autowerkstatt', 'Garage', 'Taller', 'Oficina', 'ورشة سيارات'],
    hospital: ['Krankenhaus', 'Hôpital', 'Hospital', 'Hospital', 'مستشفى'],
    clinic: ['Klinik', 'Clinique', 'Clínica', 'Clínica', 'عيادة'],
    doctors: ['Arztpraxis', 'Cabinet médical', 'Consultorio', 'Consultório', 'طبيب'],
    dentist: ['Zahnarzt', 'Dentiste', 'Dentista', 'Dentista', 'طبيب أسنان'],
    pharmacy: ['Apotheke', 'Pharmacie', 'Farmacia', 'Farmácia', 'صيدلية'],
    police: ['Polizei', 'Police', 'Policía', 'Polícia', 'شرطة'],
    'post office': ['Post', 'Bureau de poste', 'Correos', 'Correios', 'مكتب بريد'],
    townhall: ['Rathaus', 'Mairie', 'Ayuntamiento', 'Prefeitura', 'دار البلدية'],
    bank: ['Bank', 'Banque', 'Banco', 'Banco', 'مصرف'],
    office: ['Büro', 'Bureau', 'Oficina', 'Escritório', 'مكتب'],
    school: ['Schule', 'École', 'Escuela', 'Escola', 'مدرسة'],
    kindergarten: ['Kindergarten', 'École maternelle', 'Guardería', 'Jardim de infância', 'روضة أطفال'],
    university: ['Universität', 'Université', 'Universidad', 'Universidade', 'جامعة'],
    library: ['Bibliothek', 'Bibliothèque', 'Biblioteca', 'Biblioteca', 'مكتبة'],
    'place of worship': ['Gotteshaus', 'Lieu de culte', 'Lugar de culto', 'Local de culto', 'دار عبادة'],
    cemetery: ['Friedhof', 'Cimetière', 'Cementerio', 'Cemitério', 'مقبرة'],
    museum: ['Museum', 'Musée', 'Museo', 'Museu', 'متحف'],
    theatre: ['Theater', 'Théâtre', 'Teatro', 'Teatro', 'مسرح'],
    cinema: ['Kino', 'Cinéma', 'Cine', 'Cinema', 'سينما'],
    attraction: ['Sehenswürdigkeit', 'Site touristique', 'Atracción', 'Atração', 'معلم سياحي'],
    artwork: ['Kunstwerk', 'Œuvre d’art', 'Obra de arte', 'Obra de arte', 'عمل فني'],
    monument: ['Denkmal', 'Monument', 'Monumento', 'Monumento', 'نصب تذكاري'],
    viewpoint: ['Aussichtspunkt', 'Point de vue', 'Mirador', 'Mirante', 'مطل'],
    park: ['Park', 'Parc', 'Parque', 'Parque', 'متنزه'],
    garden: ['Garten', 'Jardin', 'Jardín', 'Jardim', 'حديقة'],
    beach: ['Strand', 'Plage', 'Playa', 'Praia', 'شاطئ'],
    stadium: ['Stadion', 'Stade', 'Estadio', 'Estádio', 'ملعب'],
    'sports centre': ['Sportzentrum', 'Centre sportif', 'Polideportivo', 'Centro esportivo', 'مركز رياضي'],
    hotel: ['Hotel', 'Hôtel', 'Hotel', 'Hotel', 'فندق'],
    hostel: ['Hostel', 'Auberge de jeunesse', 'Albergue', 'Albergue', 'نُزل'],
    'guest house': ['Pension', 'Maison d’hôtes', 'Pensión', 'Pousada', 'دار ضيافة'],
    apartment: ['Ferienwohnung', 'Appartement', 'Apartamento', 'Apartamento', 'شقة'],
    restaurant: ['Restaurant', 'Restaurant', 'Restaurante', 'Restaurante', 'مطعم'],
    'fast food': ['Imbiss', 'Restauration rapide', 'Comida rápida', 'Lanchonete', 'وجبات سريعة'],
    cafe: ['Café', 'Café', 'Cafetería', 'Café', 'مقهى'],
    bar: ['Bar', 'Bar', 'Bar', 'Bar', 'حانة'],
    shop: ['Geschäft', 'Magasin', 'Tienda', 'Loja', 'متجر'],
    mall: ['Einkaufszentrum', 'Centre commercial', 'Centro comercial', 'Centro comercial', 'مركز تسوق'],
    marketplace: ['Markt', 'Marché', 'Mercado', 'Mercado', 'سوق'],
    supermarket: ['Supermarkt', 'Supermarché', 'Supermercado', 'Supermercado', 'سوبرماركت'],
    convenience: ['Lebensmittelladen', 'Supérette', 'Tienda de alimentación', 'Mercearia', 'بقالة'],
    bakery: ['Bäckerei', 'Boulangerie', 'Panadería', 'Padaria', 'مخبز'],
    books: ['Buchhandlung', 'Librairie', 'Librería', 'Livraria', 'متجر كتب'],
    clothes: ['Bekleidung', 'Vêtements', 'Ropa', 'Roupas', 'ملابس'],
    hairdresser: ['Friseur', 'Coiffeur', 'Peluquería', 'Cabeleireiro', 'صالون حلاقة'],
  } as const),
);

/** Categories that go by the name of a close one. */
const KIN = new Map(
  Object.entries({
    borough: 'district',
    quarter: 'neighbourhood',
    hamlet: 'village',
    college: 'university',
    church: 'place of worship',
    memorial: 'monument',
    pub: 'bar',
    motel: 'hotel',
    pastry: 'bakery',
    'fitness centre': 'sports centre',
    'parking entrance': 'parking',
  }),
);

const column = translated<number | undefined>({ en: undefined, de: 0, fr: 1, es: 2, pt: 3, ar: 4 });

/** What a place is, in the page's language. A rare category has only the word for its kind. */
export function kindOf({ kind, category }: Pick<Place, 'kind' | 'category'>): string {
  if (column === undefined) return category.charAt(0).toUpperCase() + category.slice(1);
  const common =
    category.endsWith(' office') && !NAMES.has(category) ? 'office' : (KIN.get(category) ?? category);
  return (NAMES.get(common) ?? NAMES.get(kind))?.[column] ?? category;
}
