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
  LineWorks,
  Plan,
  Refusal,
} from '../../../worker/protocol.ts';
import { formatMoney } from '../../kit/format.ts';
import type { Play, ShopOrder } from '../context.ts';
import { startBuilding, stopBuilding } from '../offers.ts';
import { coupledPicture } from '../pictures.ts';
import { Latest } from '../tools/tool.ts';
import { cargoKey, nameOf, typeNamed, vehicleIcon, wayWord } from '../words.ts';
import type { Panel } from './frame.ts';
import { showWhere } from './hindrance.ts';
import { button, iconButton, note, select } from './parts.ts';
import { drawSchedule } from './service.ts';
import { consistFigures, remark } from './shop-advice.ts';
import { isTrain, shelves, waresOf, type Ware } from './shop-shelves.ts';

const MOST_AT_ONCE = 50;

export function openShop(play: Play, panel: Panel, order: ShopOrder): void {
  void new Shop(play, panel, order).start();
}

function worksWords({ depot, wires }: LineWorks, joiner: string): string {
  return [depot && 'depot', wires && 'wires'].filter(Boolean).join(` ${joiner} `);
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
  private closed = false;
  /** What would be built first. Undefined until it has been asked for. */
  private offer: LineWorks | null | undefined;
  /** The player would rather choose that depot's place. */
  private placing = false;

  constructor(play: Play, panel: Panel, order: ShopOrder) {
    this.play = play;
    this.panel = panel;
    this.order = order;
  }

  async start(): Promise<void> {
    const { play, panel, order } = this;
    panel.own(() => {
      this.closed = true;
      this.quoting.forget();
      play.session.view.setGhosts([], false);
    });
    await this.setVehicles(order.vehicles ?? []);
    await this.setLine(order.line ?? null);
    if (order.depot !== undefined) {
      await this.setDepot(order.depot);
      // A depot with a single line to serve needs no asking.
      const lines = this.depot?.lines ?? [];
      if (order.refit === undefined && lines.length === 1) await this.setLine(lines[0].id);
    }
    // Any building changes the books. So does time, after which the price may be affordable or a vehicle retired.
    panel.own(play.poll({ kind: 'finances' }, () => this.edit((vehicles) => vehicles)));
  }

  private async setDepot(id: BuildingId | null): Promise<void> {
    this.depot = id === null ? null : await this.play.session.query({ kind: 'depot', id });
  }

  private async findDepot(line: LineView, vehicles: string[]): Promise<void> {
    const { play, panel } = this;
    const asked = { line: line.link.id, vehicles };
    await this.setDepot((await play.session.query({ kind: 'depotForLine', ...asked }))?.id ?? null);
    this.offer = await play.session.query({ kind: 'lineWorks', ...asked });
    if (this.depot && this.placing) {
      this.placing = false;
      stopBuilding(play);
    }
    // The route shows where a depot would do.
    drawSchedule(play, panel, this.depot ? [] : line.schedule.entries);
    if (!this.placing && !this.closed) play.session.view.setGhosts(this.offer?.plan.ghosts ?? [], false);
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
    if (this.line && this.order.depot === undefined) await this.findDepot(this.line, this.consist.vehicles);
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
    if (order.replace && line) return { kind: 'replaceFleet', line: line.link.id, vehicles };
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
    if (this.offer && (await this.play.perform(this.offer.command))) {
      await this.setVehicles(this.consist?.vehicles ?? []);
    }
    const { play, line, depot } = this;
    const command = this.command();
    const outcome = command && (await play.perform(command));
    this.buying = false;
    if (!outcome || !depot) return;
    play.show(line ? line.link : depot.link);
    this.panel.close();
  }

  private refusal(): Refusal | null {
    return this.consist?.fault ?? (this.offer?.plan ?? this.plan)?.refusal ?? null;
  }

  private placeDepot(): void {
    this.placing = true;
    this.play.session.view.setGhosts([], false);
    startBuilding(this.play, this.order.mode, 'depot');
    this.draw();
  }

  /** Small, to leave the map free. */
  private drawWhilePlacing(): void {
    const back = (): void => {
      this.placing = false;
      stopBuilding(this.play);
      this.edit((vehicles) => vehicles);
    };
    this.panel.draw({
      kind: 'Vehicles for',
      title: this.line?.link.name ?? 'a line',
      icon: Warehouse,
      body: note('info', `Place a depot on or beside the line’s ${wayWord(this.order.mode)}.`),
      footer: button('Back to the vehicles', back),
    });
  }

  private depotNote(): unknown {
    const { offer, depot, play } = this;
    if (offer === undefined || (depot && !offer)) return nothing;
    const text = offer
      ? `This line has no ${worksWords(offer, 'or')} yet. The game can see to that for ${formatMoney(offer.plan.cost)}.`
      : 'This line has no depot, and there is no obvious place for one.';
    return html`<div class="row depot-offer">
      ${note(offer ? 'info' : 'warning', text, Warehouse)}
      ${offer?.depot ? showWhere(play, offer.at) : nothing}
      ${depot ? nothing : button('Place a depot', () => this.placeDepot(), { look: 'small' })}
    </div>`;
  }

  private draw(): void {
    const { depot, consist, order, line, play } = this;
    if (!consist) return;
    if (this.placing) return this.drawWhilePlacing();
    const refitting = order.refit !== undefined;
    this.panel.draw({
      kind: line ? `For ${line.link.name}` : nameOf(play.session, depot?.link.name ?? ''),
      title: refitting ? 'Refit convoy' : order.replace ? 'Replace every convoy' : 'Buy vehicles',
      icon: vehicleIcon(order.mode),
      size: 'widest',
      at: depot?.at,
      body: html`${this.depotNote()} ${this.filters()}
      ${shelves(play.session, this.wares, this.cargo, (name) => this.add(name))}`,
      footer: html`<div class="consist">
        <div class="row">
          ${this.train(consist)}
          ${consist.vehicles.length > 0 ? button('Clear', () => this.edit(() => []), { look: 'small' }) : nothing}
        </div>
        ${consist.vehicles.length > 0 ? consistFigures(play, consist, line) : nothing}
        <div class="row">
          ${remark(play, { consist, line, refusal: this.refusal(), added: order.replace ? 0 : this.count })}
          ${refitting || order.replace ? nothing : this.counter()} ${this.buyButton()}
        </div>
      </div>`,
    });
  }

  private filters(): TemplateResult {
    const { session } = this.play;
    const rank = (key: string): number => [MAIL, PASSENGERS].indexOf(key);
    const cargoes = [...new Set(this.wares.flatMap(({ cargo }) => cargo ?? []))]
      .sort((a, b) => rank(b) - rank(a) || a.localeCompare(b))
      .map((key): [string, string] => [key, this.cargoName(key)]);
    const chooseCargo = (cargo: string | null): void => {
      this.cargo = cargo;
      this.draw();
    };
    const lines = (this.depot?.lines ?? []).map(({ id, name }): [LineId, string] => [id, name]);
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
    const prompt = isTrain(this.order.mode)
      ? 'Click an engine above, then its wagons.'
      : 'Click a vehicle above.';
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
    const { plan, offer, line, order, consist } = this;
    const convoys = order.replace && line ? line.convoys.length : this.count;
    const withWorks = offer && consist?.vehicles.length ? offer.plan.cost + convoys * consist.price : null;
    const cost = withWorks ?? (plan && (plan.cost !== 0 || !plan.refusal) ? plan.cost : null);
    const purchase = offer
      ? `Build ${worksWords(offer, 'and')}, buy and start`
      : line
        ? 'Buy and start'
        : 'Buy';
    const verb = order.refit !== undefined ? 'Refit' : order.replace ? 'Replace' : purchase;
    return button(cost === null ? verb : `${verb} · ${formatMoney(cost)}`, () => this.buy(), {
      look: 'primary',
      disabled: cost === null || this.refusal() !== null,
    });
  }
}
