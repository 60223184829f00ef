// Which of a pakset's factories can form whole chains today.

import type { FactoryType, Mode } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import type { World } from '../world/world.ts';

export class ChainTypes {
  /** They use goods and make none. */
  readonly endConsumers: FactoryType[];
  readonly powerStations: FactoryType[];
  private readonly world: World;
  /** The types whose inputs can all be supplied, with the fewest stages that lie before each. */
  private readonly stages = new Map<FactoryType, number>();

  constructor(world: World) {
    this.world = world;
    const current = world.content
      .all('factory')
      .filter((type) => type.chance > 0 && isAvailable(type.building, world.month));
    for (let stage = 0; stage < current.length; stage++) {
      const ready = current.filter(
        (type) =>
          !this.stages.has(type) && type.inputs.every(({ good }) => this.producersOf(good).length > 0),
      );
      if (ready.length === 0) break;
      for (const type of ready) this.stages.set(type, stage);
    }
    this.endConsumers = [...this.stages.keys()].filter(
      (type) => type.inputs.length > 0 && type.outputs.length === 0,
    );
    this.powerStations = [...this.stages.keys()].filter((type) => type.makesElectricity);
  }

  /** Only those of an earlier stage than the consumer, so that no chain runs in a circle. */
  producersOf(good: string, consumer?: FactoryType): FactoryType[] {
    const limit = (consumer && this.stages.get(consumer)) ?? Infinity;
    return [...this.stages]
      .filter(([type, stage]) => stage < limit && type.outputs.some((output) => output.good === good))
      .map(([type]) => type);
  }

  /** Pairs of an end consumer and a raw producer that alone can feed it, the best for a first railway first. */
  simplePairs(): { consumer: FactoryType; producer: FactoryType }[] {
    const pairs = this.endConsumers
      .filter((consumer) => consumer.inputs.length === 1 && consumer.location !== 'water')
      .flatMap((consumer) =>
        this.producersOf(consumer.inputs[0].good)
          .filter((producer) => producer.inputs.length === 0 && producer.location !== 'water')
          .map((producer) => ({ consumer, producer })),
      );
    const merit = ({ consumer, producer }: (typeof pairs)[number]): number => {
      const { good, factor } = consumer.inputs[0];
      const volume = Math.min(producer.productivity * 256, consumer.productivity * factor);
      return volume * Math.min(producer.chance, consumer.chance) * (this.canCarry('rail', good) ? 1000 : 1);
    };
    return pairs.sort((a, b) => merit(b) - merit(a));
  }

  private canCarry(mode: Mode, goodName: string): boolean {
    const { content, month } = this.world;
    const category = content.find('good', goodName)?.category ?? 0;
    return content.all('vehicle').some((vehicle) => {
      if (vehicle.mode !== mode || vehicle.capacity === 0 || !isAvailable(vehicle, month)) return false;
      return (
        vehicle.good === goodName ||
        (category > 0 && content.find('good', vehicle.good)?.category === category)
      );
    });
  }
}
