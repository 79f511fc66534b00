/**
 * What titles call the things that are sold beside concerts, in the languages of Ticketmaster's markets. All are in
 * the spelling of `foldName`: lower case, with no accents or punctuation.
 */
const anyOf = (...forms: string[]): RegExp =>
  new RegExp(`(?<![\\p{L}\\p{N}])(?:${forms.join('|')})(?![\\p{L}\\p{N}])`, 'u');

const PACKAGE =
  'packages?|pa[kc]+et(?:e|ten|er|ti|it)?|paquetes?|pacchett[oi]|pacotes?|pakiety?|packs?|forfaits?|arrangement(?:en)?|balic(?:ek|ky)';

/** No concert is called this. */
export const ADD_ON = anyOf(
  '\\S*parking\\S*|park(?:platz|schein|ticket|ausweis|haus|karte|eer|eren|ering|ovani|ovne|ovaci|olo|olas|billet)\\S*',
  'park and ride|p plats|miejsce postojowe|парковка|주차\\S*|bus trip|coat check|early access|commemorative tickets?|beverage credit',
  'car park|valet|estacionam(?:ie|e)nto|aparcamiento|stationnement|parcheggio|\\S*pysakointi\\S*|otopark|\\S*駐車\\S*',
  'not (?:an? |the )?(?:concert|event|show|admission|entry) tickets?|(?:tickets?|admission|entry) (?:is )?not included',
  '(?:does not include|no) (?:an? )?(?:(?:concert|event|show) tickets?|tickets? included)|ticketless',
  'kein(?:e)? (?:konzert|eintritts)\\S*|ohne (?:konzert|eintritts)?(?:ticket|karte)|geen (?:concert|entree|toegangs)\\S*',
  '(?:no incluye|sin) (?:boleto|entrada)|sans billet|billet non inclus|biglietto non incluso|senza biglietto',
  '(?:ej|inte|ikke) (?:en )?(?:konsert|koncert|entre)\\S*|bez (?:biletu|vstupenky)|ei sisalla \\S*lippua',
  'upgrades?|upsells?|add ?ons?|vouchers?|gutschein\\S*|(?<!\\bno )\\S*reservations?|\\S*reservierung|\\S*reservering|prenotazione',
  `(?:vip|hotel|premium|hospitality|travel|dinner|m and g) ?(?:${PACKAGE})|(?:${PACKAGE}) (?:vip|hotel|premium)`,
  'meet (?:and |n )?greet|fast (?:lane|track|pass)|skip the line|early entry|(?:club|lounge|deck|terrace) (?:access|pass)',
  '(?:chair|locker|suite|blanket) rentals?|lawn chairs?|shuttles?|shuttlebus|navettes?|busreis|pendelbus|souvenir tickets?|pre ?show dinner|premium seating',
);

const PRODUCTS = `vip|${PACKAGE}|hospitality|suites?|logen?|skybox|camping|campsite|merch(?:andise)?|lockers?|garderobe`;

/** An add-on if the title, or a part of it, says nothing else: "VIP Suites", but not "The Nutcracker Suite". */
export const PRODUCT_ONLY = new RegExp(
  `^(?:(?:official|premium|luxury|private|deluxe|i|l) )*(?:(?:${PRODUCTS})(?: |$))+(?:tickets?|pass(?:es)?|experiences?|access|seats?)?$`,
);

/** Concerts are called this too, so it takes more evidence. */
export const MAYBE_ADD_ON = anyOf(
  PRODUCTS,
  '\\S+(?:paket|pakket|pakke|paketti|arrangement)|premium|platinum|box(?:es)?|\\S*seats?|palcos?|tables?|hotel|bus|coach',
  'lounge|club level|terrace|rooftop|dinner|dining|supper|buffet|brunch|diner|cena|jantar|abendessen|middag|illallinen',
  'restaurant\\S*|ravintola\\S*|kolacja|menu|drinks?|experience|sound ?check|(?:pre|after) ?(?:show|party)|tailgate|access|backstage|extras|parken|repas|skydeck',
);

/** Parking or a package that comes with the concert's own ticket. */
export const INCLUDED = /\b(?:free|includes?|including|incl|inkl) \S+|\S+(?<! not| ticket| tickets) included\b/g;

/** One ticket for a season's concerts. */
export const SEASON_TICKET = anyOf(
  'mega ?(?:ticket|pass)|(?:season|series|lawn|summer|multi ?show|all shows?) (?:tickets?|pass(?:es)?)|ticket bundle',
  'sommerpass|\\d pack|subscriptions?|\\S*abonnement\\S*|abo|abbonamento|(?:saison|dauer)karte|sasongs?kort|kausikortti|(?:abono|pase) de temporada',
);

/** One ticket for several days, which is how festivals are sold too. */
export const SEVERAL_DAYS = anyOf(
  '(?:[2-9]|two|three|four|five|multi) ?(?:days?|nights?|shows?|tages|jours|dias|giorni|daagse?|dagars) ?(?:\\S+ )?(?:tickets?|pass(?:es)?|bundle|karte|kaart|biljett)',
  '(?:pass|passe|pase|billet) [2-9] (?:jours|soirs|dias|giorni)|both (?:nights|days|shows)',
  'weekend ?(?:tickets?|pass(?:es)?)|[ck]ombi ?(?:ticket|karte|kaart)|abono|karnet|passe ?partout',
);

export const FESTIVAL = anyOf('\\S*festi[vw]a+l\\S*|\\S*fest|\\S*festspiele|\\S*festen|open ?air|\\S*フェス\\S*');

/** It names one of a day's performances. */
export const PERFORMANCE = anyOf(
  'matinee|matine|(?:early|late|first|second|1st|2nd|afternoon|evening|extra|added|family|kids) (?:show|set|performance|concert)',
  'early|late|afternoon|acoustic|all ages|zusatz\\S*|nachmittag\\S*|extra(?:konsert|koncert|concert)?|funcion|seance|performance|(?<!pre |after )show|pase|\\S*vorstellung|\\S*voorstelling|\\d+ ?[ap]m',
);

/** An add-on's word that is part of an act's or a show's name: "with Valet", "Car Park Show", "Parking Lot Kids". */
export const NAMES_A_SHOW = /^with .*|^.* (?:concert|show)$|parking lot (?!pass|ticket)\p{L}{3,}/u;

/** These say nothing about what is sold. */
export const FILLER = new Set(
  'the a and with w plus feat featuring presents special guest guests live in concert at'.split(' '),
);
