import { counted, number } from './format.js';
import { translated } from './language.js';

/** The words about stops on the way. A `field` is the name of the start, the destination or a stop. */
export const STOPS = translated({
  en: {
    add: 'Add a stop',
    remove: (field: string) => `Remove ${field.toLowerCase()}`,
    move: (field: string) => `Move ${field.toLowerCase()}`,
    howToMove: 'Drag it, or press the up and down arrows',
    moved: (place: string, field: string) => `${place} is now ${field.toLowerCase()}.`,
    seen: (stops: number) =>
      `The server will see that you make ${counted(stops, { one: '# stop', other: '# stops' })}, but not where.`,
    ahead: (nth: number) => `Stop ${number(nth)} is ahead`,
    reached: (nth: number) => `You have reached stop ${number(nth)}`,
    skip: 'Skip this stop',
  },
  de: {
    add: 'Stopp hinzufügen',
    remove: (field) => `${field} entfernen`,
    move: (field) => `${field} verschieben`,
    howToMove: 'Ziehen oder die Pfeiltasten nach oben und unten drücken',
    moved: (place, field) => `${place} ist jetzt ${field}.`,
    seen: (stops) =>
      `Der Server sieht, dass Sie ${counted(stops, { one: '# Stopp', other: '# Stopps' })} machen, aber nicht wo.`,
    ahead: (nth) => `Stopp ${number(nth)} liegt vor Ihnen`,
    reached: (nth) => `Sie haben Stopp ${number(nth)} erreicht`,
    skip: 'Stopp auslassen',
  },
  fr: {
    add: 'Ajouter une étape',
    remove: (field) => `Supprimer : ${field}`,
    move: (field) => `Déplacer : ${field}`,
    howToMove: 'Faites glisser, ou utilisez les flèches haut et bas',
    moved: (place, field) => `${place} devient : ${field}.`,
    seen: (stops) =>
      `Le serveur verra que vous faites ${counted(stops, { one: '# étape', other: '# étapes' })}, mais pas où.`,
    ahead: (nth) => `L’étape ${number(nth)} est devant vous`,
    reached: (nth) => `Vous avez atteint l’étape ${number(nth)}`,
    skip: 'Passer cette étape',
  },
  es: {
    add: 'Añadir una parada',
    remove: (field) => `Quitar ${field.toLowerCase()}`,
    move: (field) => `Mover ${field.toLowerCase()}`,
    howToMove: 'Arrastra, o pulsa las flechas arriba y abajo',
    moved: (place, field) => `${place} es ahora: ${field}.`,
    seen: (stops) =>
      `El servidor verá que haces ${counted(stops, { one: '# parada', other: '# paradas' })}, pero no dónde.`,
    ahead: (nth) => `La parada ${number(nth)} está más adelante`,
    reached: (nth) => `Has llegado a la parada ${number(nth)}`,
    skip: 'Saltar esta parada',
  },
  pt: {
    add: 'Adicionar uma parada',
    remove: (field) => `Remover ${field.toLowerCase()}`,
    move: (field) => `Mover ${field.toLowerCase()}`,
    howToMove: 'Arraste, ou use as setas para cima e para baixo',
    moved: (place, field) => `${place} agora é: ${field}.`,
    seen: (stops) =>
      `O servidor verá que você faz ${counted(stops, { one: '# parada', other: '# paradas' })}, mas não onde.`,
    ahead: (nth) => `A parada ${number(nth)} fica adiante`,
    reached: (nth) => `Você chegou à parada ${number(nth)}`,
    skip: 'Pular esta parada',
  },
  ar: {
    add: 'إضافة محطة',
    remove: (field) => `إزالة ${field}`,
    move: (field) => `نقل ${field}`,
    howToMove: 'اسحب، أو اضغط السهمين لأعلى ولأسفل',
    moved: (place, field) => `${place} الآن: ${field}.`,
    seen: (stops) =>
      `سيرى الخادم أنك تتوقف في ${counted(stops, { one: 'محطة واحدة', two: 'محطتين', few: '# محطات', other: '# محطة' })}، لكن ليس أين.`,
    ahead: (nth) => `المحطة ${number(nth)} أمامك`,
    reached: (nth) => `وصلت إلى المحطة ${number(nth)}`,
    skip: 'تخطي هذه المحطة',
  },
});
