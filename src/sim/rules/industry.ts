// Where Standard and Extended factories and electricity differ.

import type { FactoryType } from '../../pak/types/index.ts';
import { NOMINAL_MONTH_TICKS } from '../world/calendar.ts';
import type { World } from '../world/world.ts';

export interface ElectricityRules {
  /** Whether a substation can feed a whole town, with the factories in it. */
  feedsTowns: boolean;
  /** What a factory of this productivity takes, or as a power station gives, at full work. */
  ratingKw(world: World, type: FactoryType, productivity: number): number;
}

export interface FactoryLifeRules {
  /** In 256ths: how much of its nominal figure a factory makes in a nominal month. */
  pace(world: World): number;
  /** The workers and mail that a factory of the type's own productivity wants in a nominal month. */
  staffing(world: World, type: FactoryType): { passengers: number; mail: number };
  /** New chains come as a town passes a milestone, or keep factories in step with the world's population. */
  growth: 'milestones' | 'density';
  /** Whether obsolete factories close or are upgraded. */
  closes: boolean;
  /** Whether a building's level prices and limits the ways that pass over and under it. */
  wayleaves: boolean;
}

const KW_PER_MW = 1000;
/** For each unit of productivity, where the pakset states no amount. */
const USUAL_KW = { made: 1000, used: 250 };

function statedKw(type: FactoryType, megawatts: number, productivity: number): number {
  return Math.round((KW_PER_MW * megawatts * productivity) / (type.productivity || productivity || 1));
}

export const STANDARD_ELECTRICITY: ElectricityRules = {
  feedsTowns: false,
  ratingKw(_, type, productivity) {
    if (type.demand.electricity !== null) return statedKw(type, type.demand.electricity, productivity);
    return productivity * (type.makesElectricity ? USUAL_KW.made : USUAL_KW.used);
  },
};

export const EXTENDED_ELECTRICITY: ElectricityRules = {
  feedsTowns: true,
  ratingKw({ settings }, type, productivity) {
    if (type.demand.electricity !== null) {
      const nominal = statedKw(type, type.demand.electricity, productivity);
      return Math.round((nominal * settings.meters_per_tile) / settings.base_meters_per_tile);
    }
    if (type.makesElectricity) return productivity * USUAL_KW.made;
    return Math.round((productivity * USUAL_KW.used * (type.extended?.electricityPercent ?? 100)) / 100);
  },
};

export const STANDARD_FACTORY_LIFE: FactoryLifeRules = {
  pace: () => 256,
  staffing: (_, { demand, passengerLevel }) => ({
    passengers: demand.passengers ?? passengerLevel,
    mail: demand.mail ?? passengerLevel >> 2,
  }),
  growth: 'milestones',
  closes: false,
  wayleaves: false,
};

export const EXTENDED_FACTORY_LIFE: FactoryLifeRules = {
  pace({ settings }) {
    const baseMonths = NOMINAL_MONTH_TICKS / (1 << settings.base_bits_per_month);
    return Math.max(
      1,
      Math.round((256 * baseMonths * settings.meters_per_tile) / settings.base_meters_per_tile),
    );
  },
  staffing({ settings }, { demand, building }) {
    const levels = Math.max(1, building.level) * building.width * building.height;
    return {
      passengers: demand.passengers ?? levels * settings.jobs_per_level,
      mail: demand.mail ?? levels * settings.mail_per_level,
    };
  },
  growth: 'density',
  closes: true,
  wayleaves: true,
};
