// The panel in which a convoy is put together and bought, for a line or at a depot.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Minus, Plus, Warehouse } from 'lucide';
import { MAIL, PASSENGERS } from '../../../pak/types/index.ts';
import type {
  BuildingId,
  Command,
  ConsistView,
  DepotView,
  LineId,
  LineView,
  Plan,
} from '../../../worker/protocol.ts';
import { formatCount, formatMoney, formatNumber, formatPercent } from '../../kit/format.ts';
import type { Play, ShopOrder } from '../context.ts';
import { startBuilding, stopBuilding } from '../offers.ts';
import { coupledPicture } from '../pictures.ts';
import { Latest } from '../tools/tool.ts';
import { cargoKey, formatSpeed, nameOf, roomFor, typeNamed, vehicleIcon, wayWord } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, figures, iconButton, note, select, type Fact } from './parts.ts';
import { drawSchedule } from './service.ts';
import { shelves, waresOf, type Ware } from './shop-shelves.ts';

const LENGTH_PER_TILE = 16;
const MOST_AT_ONCE = 50;

export function openShop(play: Play, panel: Panel, order: ShopOrder): void {
  void new Shop(play, panel, order).start();
}

class Shop {
  private readonly play: Play;
  private readonly panel: Panel;
  private readonly order: ShopOrder;
  private readonly quoting = new Latest();
  /** Changes to the convoy wait for one another, since each builds on the followers that the last one got. */
  private edits = Promise.resolve();
  private depot: DepotView | null = null;
  private line: LineView | null = null;
  private consist: ConsistView | null = null;
  private wares: Ware[] = [];
  private plan: Plan | null = null;
  private cargo: string | null = null;
  private count = 1;
  private buying = false;

  constructor(play: Play, panel: Panel, order: ShopOrder) {
    this.play = play;
    this.panel = panel;
    this.order = order;
  }

  async start(): Promise<void> {
    const { play, panel, order } = this;
    panel.own(() => this.quoting.forget());
    await this.setVehicles(order.vehicles ?? []);
    await this.setLine(order.line ?? null);
    if (order.depot !== undefined) {
      await this.setDepot(order.depot);
      // A depot with a single line to serve needs no asking.
      const lines = this.depot?.lines ?? [];
      if (order.refit === undefined && lines.length === 1) await this.setLine(lines[0].id);
    } else if (order.line !== undefined) {
      panel.own(
        play.poll({ kind: 'depotForLine', line: order.line }, (depot) => this.setDepot(depot?.id ?? null)),
      );
    }
    // The price is only affordable, and the vehicles only on sale, for the time being.
    panel.own(play.poll({ kind: 'finances' }, () => this.depot && this.edit((vehicles) => vehicles)));
  }

  private async setDepot(id: BuildingId | null): Promise<void> {
    const { play, panel, line } = this;
    const lacked = this.depot === null;
    this.depot = id === null ? null : await play.session.query({ kind: 'depot', id });
    if (this.depot && lacked) stopBuilding(play);
    // The route shows where a depot would do.
    drawSchedule(play, panel, this.depot || !line ? [] : line.schedule.entries);
    if (this.depot) this.quote();
    else this.askForDepot();
  }

  private async setLine(id: LineId | null): Promise<void> {
    const { session } = this.play;
    this.line = id === null ? null : await session.query({ kind: 'line', id });
    const carried = [
      ...(this.consist?.capacity.map(({ good }) => good) ?? []),
      ...(this.line?.schedule.goods ?? []),
    ];
    const keys = carried.map((good) => cargoKey(typeNamed(session, 'good', good)));
    this.cargo = keys.find((key) => this.wares.some(({ cargo }) => cargo === key)) ?? null;
    this.quote();
  }

  private async setVehicles(vehicles: string[]): Promise<void> {
    const { session } = this.play;
    this.consist = await session.query({
      kind: 'consist',
      mode: this.order.mode,
      vehicles,
      goods: this.line?.schedule.goods,
    });
    this.wares = waresOf(session, this.consist);
    this.quote();
  }

  private edit(change: (vehicles: string[]) => string[]): void {
    this.edits = this.edits.then(() => this.setVehicles(change(this.consist?.vehicles ?? [])));
  }

  private add(name: string): void {
    this.edit((vehicles) =>
      this.wares.some(({ type, fits }) => fits && type.name === name) ? [...vehicles, name] : vehicles,
    );
    // The wagons may lie below a long shelf of engines.
    void this.edits.then(() => this.consist?.capacity.length === 0 && this.panel.scrollToEnd());
  }

  /** A follower that its leader cannot do without takes the leader with it. */
  private takeOut(index: number): void {
    const { session } = this.play;
    this.edit((vehicles) => {
      const isForced = (at: number): boolean => {
        if (at < 1 || at >= vehicles.length) return false;
        const { trailers } = typeNamed(session, 'vehicle', vehicles[at - 1]);
        return trailers.length === 1 && trailers[0] === vehicles[at];
      };
      let [first, last] = [index, index];
      while (isForced(first)) first--;
      while (isForced(last + 1)) last++;
      return vehicles.toSpliced(first, last - first + 1);
    });
  }

  private command(): Command | null {
    const { depot, consist, order, line, count } = this;
    if (!depot || !consist || consist.vehicles.length === 0) return null;
    const { vehicles } = consist;
    if (order.refit !== undefined) return { kind: 'refitConvoy', convoy: order.refit, vehicles };
    return { kind: 'buyConvoy', depot: depot.link.id, vehicles, line: line?.link.id, count };
  }

  private quote(): void {
    const command = this.command();
    this.draw();
    this.quoting.run(
      async () => command && this.play.session.plan(command),
      (plan) => {
        this.plan = plan;
        this.draw();
      },
    );
  }

  private async buy(): Promise<void> {
    if (this.buying) return;
    this.buying = true;
    await this.edits;
    const { play, line, depot } = this;
    const command = this.command();
    const outcome = command && (await play.perform(command));
    this.buying = false;
    if (!outcome || !depot) return;
    play.show(line ? line.link : depot.link);
    this.panel.close();
  }

  private askForDepot(): void {
    const { play, order, line } = this;
    const way = wayWord(order.mode);
    this.panel.draw({
      kind: 'Vehicles for',
      title: line?.link.name ?? 'a line',
      icon: Warehouse,
      body: note(
        'info',
        `Vehicles are bought at a depot, and none is joined to this line yet. Place one beside its ${way}.`,
      ),
      footer: button('Place a depot', () => startBuilding(play, order.mode, 'depot'), {
        icon: Warehouse,
        look: 'primary',
      }),
    });
  }

  private draw(): void {
    const { depot, consist, order, line, play } = this;
    if (!depot || !consist) return;
    const refitting = order.refit !== undefined;
    this.panel.draw({
      kind: line ? `For ${line.link.name}` : nameOf(play.session, depot.link.name),
      title: refitting ? 'Refit convoy' : 'Buy vehicles',
      icon: vehicleIcon(order.mode),
      size: 'widest',
      at: depot.at,
      body: html`${this.filters(depot)}
      ${shelves(play.session, this.wares, this.cargo, (name) => this.add(name))}`,
      footer: html`<div class="consist">
        <div class="row">
          ${this.train(consist)}
          ${consist.vehicles.length > 0 ? button('Clear', () => this.edit(() => []), { look: 'small' }) : nothing}
        </div>
        ${consist.vehicles.length > 0 ? this.summary(consist) : nothing}
        <div class="row">
          ${this.remark(consist)} ${refitting ? nothing : this.counter()} ${this.buyButton()}
        </div>
      </div>`,
    });
  }

  private filters(depot: DepotView): TemplateResult {
    const { session } = this.play;
    const rank = (key: string): number => [MAIL, PASSENGERS].indexOf(key);
    const cargoes = [...new Set(this.wares.flatMap(({ cargo }) => cargo ?? []))]
      .sort((a, b) => rank(b) - rank(a) || a.localeCompare(b))
      .map((key): [string, string] => [key, this.cargoName(key)]);
    const chooseCargo = (cargo: string | null): void => {
      this.cargo = cargo;
      this.draw();
    };
    const lines = depot.lines.map(({ id, name }): [LineId, string] => [id, name]);
    const chooseLine = html`<label>
      Line
      ${select('Line', [[null, 'None: leave it parked'], ...lines], this.line?.link.id ?? null, (id) => this.setLine(id).then(() => this.edit((same) => same)))}
    </label>`;
    const hint = this.line?.schedule.goods.map((good) => nameOf(session, good)).join(', ');
    return html`<div class="row shop-filters">
      <label>Cargo ${select('Cargo', [[null, 'Any'], ...cargoes], this.cargo, chooseCargo)}</label>
      ${
        this.order.line === undefined && this.order.refit === undefined
          ? chooseLine
          : html`<span class="muted truncate">${hint && `This line can carry: ${hint}`}</span>`
      }
    </div>`;
  }

  /** "Bulk goods (Coal, Iron ore)" */
  private cargoName(key: string): string {
    const { session } = this.play;
    const goods = session.pakset.catalog.objects.good.filter(
      (good) => good.category > 0 && cargoKey(good) === key,
    );
    const names = goods.map((good) => nameOf(session, good.name)).join(', ');
    return names ? `${nameOf(session, key)} (${names})` : nameOf(session, key);
  }

  private train({ vehicles }: ConsistView): TemplateResult {
    const { session } = this.play;
    const prompt =
      this.order.mode === 'road' ? 'Click a vehicle above.' : 'Click an engine above, then its wagons.';
    const cars = vehicles.map((name, index) => {
      const label = `Take out ${nameOf(session, name)}`;
      return html`<button aria-label=${label} title=${label} @click=${() => this.takeOut(index)}>
        ${coupledPicture(session, typeNamed(session, 'vehicle', name))}
      </button>`;
    });
    return html`<div class="train well" role="group" aria-label="Convoy">
      ${cars.length > 0 ? cars : html`<span class="muted">${prompt}</span>`}
    </div>`;
  }

  private summary({
    capacity,
    loadedSpeedKmh,
    length,
    runningCost,
    upkeep,
    fullFare,
  }: ConsistView): TemplateResult {
    const { session } = this.play;
    const platform = this.line?.schedule.shortestPlatform;
    const tiles = formatNumber(length / LENGTH_PER_TILE, 1);
    const monthly = upkeep > 0 ? ` + ${formatMoney(upkeep)}/month` : '';
    const fit: Fact = platform
      ? ['Length, of platform', `${tiles} of ${formatCount(platform, 'tile')}`]
      : ['Length', `${tiles} tiles`];
    return figures(
      ['Carries', capacity.map((each) => roomFor(session, each.good, each.capacity)).join(', ') || 'Nothing'],
      ['Speed, loaded', formatSpeed(loadedSpeedKmh)],
      ...(this.order.mode === 'road' ? [] : [fit]),
      ['Running cost', `${formatMoney(runningCost)}/tile${monthly}`],
      ['Fares when full', `${formatMoney(fullFare)}/tile`],
    );
  }

  private remark({ vehicles, fault, length, capacity, runningCost, fullFare }: ConsistView): TemplateResult {
    const { session } = this.play;
    const { shortestPlatform, goods = [] } = this.line?.schedule ?? {};
    const keyOf = (good: string): string => cargoKey(typeNamed(session, 'good', good));
    const refusal = vehicles.length > 0 && (fault ?? this.plan?.refusal);
    if (refusal) return note('danger', refusal.reason);
    if (vehicles.length > 0 && capacity.length === 0)
      return note('info', 'Now add something to carry the load.');
    if (shortestPlatform && length > shortestPlatform * LENGTH_PER_TILE) {
      return note('warning', 'Longer than the shortest platform: what sticks out cannot load.');
    }
    const useful = capacity.some((each) => goods.some((good) => keyOf(good) === keyOf(each.good)));
    if (this.line && capacity.length > 0 && !useful)
      return note('warning', 'This line has no such cargo to carry.');
    if (this.order.mode === 'rail' && this.line && this.line.convoys.length + this.count > 1) {
      return note('warning', 'Trains that share a single track end up blocking each other.');
    }
    if (capacity.length > 0 && fullFare <= runningCost)
      return note('warning', 'Even full, it costs more to run than it earns.');
    const percent = formatPercent(runningCost / fullFare);
    const breakEven =
      capacity.length > 0 && runningCost > 0 ? `Covers its running cost at ${percent} full on average.` : '';
    return html`<span class="spacer muted">${breakEven}</span>`;
  }

  private counter(): TemplateResult {
    const step = (by: number): void => {
      this.count += by;
      this.quote();
    };
    return html`<div class="counter" role="group" aria-label="Number of convoys">
      ${iconButton('Fewer', Minus, () => step(-1), this.count <= 1)}
      <output class="number">${this.count}</output>
      ${iconButton('More', Plus, () => step(1), this.count >= MOST_AT_ONCE)}
    </div>`;
  }

  private buyButton(): TemplateResult {
    const { plan, line, order } = this;
    const verb = order.refit !== undefined ? 'Refit' : line ? 'Buy and start' : 'Buy';
    const price = plan && (plan.cost !== 0 || !plan.refusal) ? ` · ${formatMoney(plan.cost)}` : '';
    return button(verb + price, () => this.buy(), {
      look: 'primary',
      disabled: !plan || plan.refusal !== null,
    });
  }
}
