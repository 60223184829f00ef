// How fast a convoy can go, by Simutrans's model of power against weight and drag. Speeds are in yards per tick.

export const YARDS_PER_STEP = 4096;

export function speedOf(kmh: number): number {
  return Math.floor((kmh * 64) / 5);
}

export function kmhOf(speed: number): number {
  return Math.floor((speed * 5 + 31) / 64);
}

export interface Traction {
  /** Kilowatts times gear. */
  power: number;
  weightKg: number;
}

/** Friction is 1 on straight and level ground, more on bends and climbs, and negative downhill. */
function sparePower({ power, weightKg }: Traction, friction: number, speed: number): number {
  const drag = (speed * ((friction * weightKg * speed) / 3125 + 1)) / 2048;
  return power - drag - (weightKg * 64) / 1000;
}

/** The speed at which drag uses up all power on the level, up to a limit. */
export function balancingSpeed(traction: Traction, limit: number): number {
  let slow = 0;
  let fast = limit + 1;
  while (fast - slow > 1) {
    const middle = (slow + fast) >> 1;
    if (sparePower(traction, 1, middle) >= 0) slow = middle;
    else fast = middle;
  }
  return slow;
}

export interface Run {
  ticks: number;
  endSpeed: number;
}

const INTEGRATION_TICKS = 128;
/** However overloaded, a convoy creeps at this share of its limit, so that nothing stalls on a hill for ever. */
const CREEP = 1 / 16;

/** Covers a distance under full power, or braking evenly if it starts above the limit. */
export function run(
  traction: Traction,
  friction: number,
  startSpeed: number,
  limit: number,
  yards: number,
): Run {
  if (startSpeed > limit || (startSpeed === limit && sparePower(traction, friction, limit) >= 0)) {
    return { ticks: Math.ceil((2 * yards) / (startSpeed + limit)), endSpeed: limit };
  }
  const gainPerPower = (INTEGRATION_TICKS * 1000) / (4096 * Math.max(1, traction.weightKg));
  let speed = startSpeed;
  let ticks = 0;
  for (let rest = yards; rest > 0;) {
    const reached = speed + sparePower(traction, friction, speed) * gainPerPower;
    speed = Math.min(limit, Math.max(limit * CREEP, reached));
    ticks += Math.min(INTEGRATION_TICKS, rest / speed);
    rest -= speed * INTEGRATION_TICKS;
  }
  return { ticks: Math.ceil(ticks), endSpeed: Math.round(speed) };
}
