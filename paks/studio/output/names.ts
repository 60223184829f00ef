/** The names of towns and streets in each region. In a street's name, %s stands for its town. */
import { hash } from '../render/noise.ts';

const words = (text: string): string[] => text.split(/\s+/).map((word) => word.replaceAll('_', ' '));

/** As simuconf.tab numbers them: the Shires, Northmark and the Sun Coast. */
export const REGIONS = [
  {
    stems:
      words(`Alder Amber Apple Aspen Barley Bell Birch Bramble Brack Brindle Candle Chalk Cinder Clover Cobble
      Copper Crane Dapple Dove Elder Ember Fallow Fern Finch Flax Fox Gable Gorse Harrow Hazel Heron Holly Ivy Kestrel
      Lark Linnet Mallow Marl Merry Nettle Oaken Osier Otter Pebble Pippin Plover Quill Rook Rowan Rush Saffron Sedge
      Sorrel Tansy Teasel Thistle Umber Wether Willow Wren Yarrow`),
    endings:
      words(`bourne bridge brook bury by combe cote dale den field ford gate ham holt hurst mere stead stow
      thorpe ton wick worth _Cross _Green _End _Heath`),
    streets: words(
      'High Mill Church Market Bridge Orchard Castle Meadow Chapel Garden Weaver Tanner Well Park',
    ),
    streetForms: ['%s * Street', '%s * Lane', '%s * Road'],
  },
  {
    stems: words(
      'Alv Bjørk Brann Eik Elg Falk Furu Gran Hauk Hav Jarn Kald Lyng Myr Nord Ravn Rein Sol Stein Storm Ulv Varg',
    ),
    endings: words('vik dal fjord heim nes sund berg stad fors havn lund strand'),
    streets: words('Stor Kirke Havne Torg Skole Bakke Strand Skog Mølle Smed Bro Fjell'),
    streetForms: ['%s *gata', '%s *veien'],
  },
  {
    stems: words(
      'Alba Bella Cala Campo Casa Costa Fonte Lago Mira Monte Piano Ponte Porto Riva Rocca Serra Torre Valle Villa',
    ),
    endings: words('mare sole verde rosa dora fiore luna vento bruna lieta chiara nova'),
    streets: words('Aurora Marina Oliva Fontana Limone Castello Mercato Giardino Vigna Palma Corallo Faro'),
    streetForms: ['%s Via *', '%s Piazza *'],
  },
];

const TOWN_COUNT = 400;

export function townNames(region = 0): string[] {
  const { stems, endings } = REGIONS[region];
  return stems
    .flatMap((stem, i) => endings.map((ending, k) => ({ stem, ending, order: hash(i, k) })))
    .filter(({ stem, ending }) => stem.at(-1) !== ending[0])
    .toSorted((a, b) => a.order - b.order)
    .slice(0, TOWN_COUNT)
    .map(({ stem, ending }) => stem + ending);
}

export function streetNames(region: number): string[] {
  const { streets, streetForms } = REGIONS[region];
  return streetForms.flatMap((_, round) =>
    streets.map((street, i) => streetForms[(i + round) % streetForms.length].replace('*', street)),
  );
}
